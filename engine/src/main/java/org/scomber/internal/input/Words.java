package org.scomber.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Pieces of messages. */
public final class Words {
    private static final int MOST_LISTED = 12;
    private static final int MOST_QUOTED = 60;

    private Words() {}

    /** A number to six figures, without trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "missing" : value > 0 ? "infinity" : "minus infinity";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9)
                ? rounded.toPlainString()
                : rounded.toString();
    }

    /** A user's text in quotes: on one line, and cut short if it is long. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().limit(MOST_QUOTED).forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted + (quoted.length() <= text.length() ? "...\"" : "\"");
    }

    /** A choice as a case file spells it. */
    public static String choice(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Rising whole numbers as runs, such as "1970-1972, 1980". */
    public static String runs(List<Integer> values) {
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < values.size(); from = ++to) {
            while (to + 1 < values.size() && values.get(to + 1) - values.get(to) <= 1) {
                to++;
            }
            runs.add(new Span(values.get(from), values.get(to)).toString());
        }
        return String.join(", ", runs);
    }

    /** The fix for an unknown word: the nearest known one, or else a list of them. */
    public static String suggest(String word, Collection<String> known) {
        String nearest = null;
        int least = Math.max(2, word.length() / 3) + 1;
        for (String candidate : known) {
            int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        if (nearest != null) {
            return "Did you mean " + nearest + "?";
        }
        List<String> listed = known.stream().limit(MOST_LISTED).toList();
        return known.isEmpty()
                ? "Remove it"
                : "Use one of " + String.join(", ", listed) + (listed.size() < known.size() ? " and so on" : "");
    }

    /** Levenshtein's. */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
