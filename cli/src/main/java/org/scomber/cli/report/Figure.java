package org.scomber.cli.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scomber.cli.Sheet;

/**
 * A chart, as the data that the page's script draws and that its CSV file holds.
 *
 * @param name for its file
 * @param valueName what the third number of its points is
 */
public record Figure(
        String name, String title, String caption, Axis x, Axis y, String valueName, Form form, List<Panel> panels) {

    /** How a figure is laid out. */
    public enum Form {
        HALF_WIDTH,
        FULL_WIDTH,
        /** Many small panels on one scale. */
        SHARED_SCALE,
        /** Half the width, over the four quadrants about (1, 1). */
        KOBE
    }

    /** One pair of axes. A layer that has nothing to draw is dropped. */
    public record Panel(String title, List<Layer> layers) {
        /** Keeps the layers that have marks. */
        public Panel {
            layers = layers.stream().filter(Layer::hasMarks).toList();
        }
    }

    static Figure of(String name, String title, Axis x, Axis y, List<Layer> layers) {
        return new Figure(name, title, "", x, y, "", Form.HALF_WIDTH, List.of(new Panel("", layers)));
    }

    static Figure ofPanels(String name, String title, Axis x, Axis y, List<Panel> panels) {
        return new Figure(name, title, "", x, y, "", panels.size() == 1 ? Form.HALF_WIDTH : Form.FULL_WIDTH, panels);
    }

    Figure captioned(String text) {
        return new Figure(name, title, text, x, y, valueName, form, panels);
    }

    Figure withValues(String called) {
        return new Figure(name, title, caption, x, y, called, form, panels);
    }

    Figure as(Form chosen) {
        return new Figure(name, title, caption, x, y, valueName, chosen, panels);
    }

    boolean isWide() {
        return form == Form.FULL_WIDTH || form == Form.SHARED_SCALE;
    }

    boolean hasMarks() {
        return panels.stream().anyMatch(panel -> !panel.layers().isEmpty());
    }

    /** A row for each point. */
    String csv() {
        Sheet sheet = new Sheet(
                "panel", "layer", x.name(), y.name(), "lower", "upper", valueName.isEmpty() ? "value" : valueName);
        for (Panel panel : panels) {
            for (Layer layer : panel.layers()) {
                for (int i = 0; i < layer.x().length; i++) {
                    sheet.row(
                            panel.title(),
                            layer.name(),
                            cell(layer.x(), i),
                            cell(layer.y(), i),
                            cell(layer.lower(), i),
                            cell(layer.upper(), i),
                            cell(layer.value(), i));
                }
            }
        }
        return sheet.csv();
    }

    /** A whole number, such as a year, is written without decimals. */
    private static @Nullable Object cell(double @Nullable [] values, int i) {
        if (values == null) {
            return null;
        }
        if (values[i] == (int) values[i]) {
            return (int) values[i];
        }
        return values[i];
    }
}
