package org.scomber.internal.diagnostics;

import java.util.List;
import java.util.Locale;
import org.scomber.Diagnostics.Check;
import org.scomber.Diagnostics.Failed;
import org.scomber.Diagnostics.Finding;
import org.scomber.Diagnostics.Skipped;
import org.scomber.Diagnostics.Status;
import org.scomber.Diagnostics.Verdict;

/** What a check found, and what to make of it. */
record Conclusion(Finding finding, Verdict verdict, List<String> warnings) {
    private static final int MOST_CONCERNS = 4;

    /** Fine unless there are concerns, which are sentences, the worst first. */
    static Conclusion of(Finding finding, String fine, List<String> concerns, List<String> warnings) {
        if (concerns.isEmpty()) {
            return new Conclusion(finding, new Verdict(Status.FINE, fine), warnings);
        }
        int shown = Math.min(concerns.size(), MOST_CONCERNS);
        String more = shown == concerns.size() ? "" : " And " + (concerns.size() - shown) + " more.";
        return new Conclusion(
                finding, new Verdict(Status.LOOK, String.join(" ", concerns.subList(0, shown)) + more), warnings);
    }

    static Conclusion skipped(String why) {
        return new Conclusion(new Skipped(why), new Verdict(Status.SKIPPED, why), List.of());
    }

    static Conclusion failed(Check check, String why) {
        return new Conclusion(
                new Failed(why),
                new Verdict(Status.FAILED, why),
                List.of("The check " + check.key() + " failed. " + why));
    }

    /** Such as "a, b and c". */
    static String listed(List<String> words) {
        int last = words.size() - 1;
        return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " and ") + words.get(last);
    }

    /** A number for a sentence, to two decimals. */
    static String decimals(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** A share for a sentence. */
    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
