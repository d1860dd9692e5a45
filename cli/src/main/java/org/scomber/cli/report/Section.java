package org.scomber.cli.report;

import static org.scomber.cli.report.Page.escape;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scomber.cli.TextTable;

/** The blocks of one section of a page. Every text that is given to it is escaped. */
final class Section {
    /** How something came out, shown as a word as well as a colour. */
    enum Tone {
        FINE("Fine"),
        LOOK("Look"),
        FAILED("Failed"),
        SKIPPED("Not run");

        private final String word;

        Tone(String word) {
            this.word = word;
        }

        String word() {
            return word;
        }

        static Tone fineIf(boolean fine) {
            return fine ? FINE : LOOK;
        }
    }

    /** A line of the list of checks. */
    record Check(Tone tone, String name, String message) {}

    /** A number to be read at a glance. */
    record Card(String label, String value, String unit, String detail) {
        Card(String label, String value, String detail) {
            this(label, value, "", detail);
        }
    }

    /** A cell of a table that is a number already written out. */
    record Written(String text) {
        static Written fixed(double value, int decimals) {
            return new Written(TextTable.fixed(value, decimals).replaceFirst("^-(?=[0.]+$)", ""));
        }
    }

    private static final int WARNINGS_SHOWN = 6;

    private final Page page;
    private final StringBuilder html = new StringBuilder();

    Section(Page page) {
        this.page = page;
    }

    String html() {
        return html.toString();
    }

    void lead(String text) {
        html.append(tag("p", "lead", escape(text)));
    }

    void paragraph(String text) {
        html.append(tag("p", "", escape(text)));
    }

    void verbatim(String text) {
        html.append(tag("pre", "", escape(text)));
    }

    void alarm(String text) {
        html.append(tag("p", "alarm", escape(text)));
    }

    void failure(String why) {
        alarm("This section could not be completed: " + why);
    }

    void figure(Figure figure) {
        if (figure.hasMarks()) {
            html.append(page.place(figure));
        }
    }

    void cards(List<Card> cards) {
        StringBuilder row = new StringBuilder();
        for (Card card : cards) {
            row.append(tag(
                    "div",
                    "card",
                    tag("span", "label", escape(card.label()))
                            + tag("span", "value", escape(card.value()) + tag("small", "", escape(card.unit())))
                            + tag("span", "detail", escape(card.detail()))));
        }
        html.append(tag("div", "cards", row.toString()));
    }

    void checks(List<Check> checks) {
        StringBuilder rows = new StringBuilder();
        for (Check check : checks) {
            rows.append(tag(
                    "li",
                    "",
                    tag("span", "tone " + check.tone().name().toLowerCase(Locale.ROOT), check.tone().word)
                            + tag("b", "", escape(check.name()))
                            + tag("span", "", escape(check.message()))));
        }
        html.append(tag("ul", "checks", rows.toString()));
    }

    /** A long list shows its first few, and folds the rest. */
    void warnings(List<String> warnings) {
        if (warnings.isEmpty()) {
            return;
        }
        int shown = Math.min(warnings.size(), WARNINGS_SHOWN);
        int rest = warnings.size() - shown;
        String folded = tag("summary", "", rest + " more") + list(warnings.subList(shown, warnings.size()));
        html.append(tag(
                "div",
                "warnings",
                tag("h3", "", warnings.size() == 1 ? "1 warning" : warnings.size() + " warnings")
                        + list(warnings.subList(0, shown))
                        + (rest == 0 ? "" : tag("details", "", folded))));
    }

    /** The first row is the heading. A column of numbers is set to the right, and one that is empty is left out. */
    void table(String title, List<Object[]> rows) {
        List<Object[]> data = rows.subList(1, rows.size());
        int[] columns = IntStream.range(0, rows.get(0).length)
                .filter(c -> data.stream().anyMatch(row -> !List.of("", "-").contains(text(row[c]))))
                .toArray();
        String[] styles = new String[rows.get(0).length];
        for (int c : columns) {
            boolean numeric = data.stream().anyMatch(row -> row[c] instanceof Number || row[c] instanceof Written);
            styles[c] = numeric && c > 0 ? "number" : "";
        }
        StringBuilder lines = new StringBuilder(tag("thead", "", row("th", rows.get(0), columns, styles)));
        data.forEach(row -> lines.append(row("td", row, columns, styles)));
        if (!data.isEmpty()) {
            html.append(tag("div", "table", tag("h3", "", escape(title)) + tag("table", "", lines.toString())));
        }
    }

    private static String row(String cellTag, Object[] cells, int[] columns, String[] styles) {
        StringBuilder row = new StringBuilder();
        for (int c : columns) {
            row.append(tag(cellTag, styles[c], escape(text(cells[c]))));
        }
        return tag("tr", "", row.toString());
    }

    private static String text(Object cell) {
        if (cell instanceof Written written) {
            return written.text();
        }
        return cell instanceof Double number ? TextTable.number(number) : cell.toString();
    }

    private static String list(List<String> items) {
        StringBuilder list = new StringBuilder();
        items.forEach(item -> list.append(tag("li", "", escape(item))));
        return tag("ul", "", list.toString());
    }

    private static String tag(String name, String style, String inner) {
        return "<" + name + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + inner + "</" + name + ">\n";
    }
}
