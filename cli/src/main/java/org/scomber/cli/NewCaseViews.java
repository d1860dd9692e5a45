package org.scomber.cli;

import java.util.List;
import org.scomber.NewCase;

/** What {@code import} and {@code init} show. They write their own files, and no result.json. */
final class NewCaseViews {
    private static final String EDITING = " For your own stock, name your CSV files or sheets in the case,\n"
            + "change its title, years, ages and biology, and try it with scomber check.";

    private NewCaseViews() {}

    static Outcome outcome(NewCase written) {
        return new Outcome(written, () -> summary(written), null, List.of(), written.warnings());
    }

    private static String summary(NewCase written) {
        boolean example = written.format().equals("example");
        String from = example ? "with simulated data" : "from the format " + written.format();
        int others = written.files().size() - 1;
        return "Wrote " + written.caseFile() + " and " + others + (others == 1 ? " file" : " files")
                + " beside it: model "
                + written.model() + ", " + from + ".\n"
                + listed("Not carried over", written.notCarriedOver())
                + listed("To fill in before fitting", written.toFillIn())
                + (written.toFillIn().isEmpty()
                        ? "\nIt is ready for scomber fit."
                        : "\nThen try it with scomber check.")
                + (example ? EDITING : "");
    }

    private static String listed(String heading, List<String> items) {
        return items.isEmpty() ? "" : "\n" + heading + ":\n  - " + String.join("\n  - ", items) + "\n";
    }
}
