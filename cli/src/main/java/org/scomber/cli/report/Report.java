package org.scomber.cli.report;

import java.util.Map;
import org.scomber.cli.Outcome;

/** The files of a command's report, of which there are none. */
public final class Report {
    private Report() {}

    public static Map<String, String> files(Outcome outcome) {
        return Map.of();
    }
}
