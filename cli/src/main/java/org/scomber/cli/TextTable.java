package org.scomber.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Aligned columns for a terminal: text to the left, numbers to the right. */
public final class TextTable {
    private final List<String[]> rows = new ArrayList<>();
    private final boolean[] numeric;

    public TextTable(String... header) {
        numeric = new boolean[header.length];
        rows.add(header);
    }

    /** A double is shown by {@link #number}, and a BigDecimal as it is. */
    public TextTable row(Object... cells) {
        String[] row = new String[cells.length];
        for (int i = 0; i < cells.length; i++) {
            row[i] = cells[i] instanceof Double value ? number(value) : cells[i].toString();
            numeric[i] |= cells[i] instanceof Number;
        }
        rows.add(row);
        return this;
    }

    /** Four significant figures, or a dash for a number that does not exist. */
    public static String number(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : "-";
        }
        if (size >= 1e9 || size < 1e-3) {
            return String.format(Locale.ROOT, "%.3e", value);
        }
        return String.format(Locale.ROOT, size >= 999.95 ? "%,.0f" : "%.4g", value);
    }

    /** So many decimals, or a dash. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
    }

    /** The columns of a terminal that text takes: two for a character of Chinese, Japanese or Korean. */
    private static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isWide =
                    (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xF900 && c <= 0xFAFF) || (c >= 0xFF01 && c <= 0xFF60);
            width += isWide ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
        }
        return width;
    }

    @Override
    public String toString() {
        int[] widths = new int[numeric.length];
        for (String[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                widths[i] = Math.max(widths[i], width(row[i]));
            }
        }
        StringBuilder text = new StringBuilder();
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.length; i++) {
                String gap = " ".repeat(widths[i] - width(row[i]));
                line.append("  ").append(numeric[i] ? gap + row[i] : row[i] + gap);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
