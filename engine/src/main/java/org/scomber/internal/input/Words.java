package org.scomber.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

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

    /** The first few, with commas. */
    public static String listed(Collection<String> words) {
        List<String> listed = words.stream().limit(MOST_LISTED).toList();
        return String.join(", ", listed) + (listed.size() < words.size() ? " and so on" : "");
    }

    /** Such as "column value" or "columns 1, 2". */
    static String columns(Collection<String> names) {
        return (names.size() > 1 ? "columns " : "column ") + listed(names);
    }

    /** The fix for an unknown word: the nearest known one, or else a list of them. */
    public static String suggest(String word, Collection<String> known) {
        String nearest = nearest(word, known);
        if (nearest != null) {
            return "Did you mean " + nearest + "?";
        }
        return known.isEmpty() ? "Remove it" : "Use one of " + listed(known);
    }

    /** The known word that this may be a slip for. */
    public static @Nullable String nearest(String word, Collection<String> known) {
        return nearest(word, known, Math.max(2, word.length() / 3));
    }

    /** The nearest known word that is at most so many slips away, if there is one. */
    static @Nullable String nearest(String word, Collection<String> known, int slips) {
        String nearest = null;
        int least = slips + 1;
        for (String candidate : known) {
            if (Math.abs(word.length() - candidate.length()) < least && word.length() <= 4 * MOST_QUOTED) {
                int distance = distance(folded(word), folded(candidate));
                nearest = distance < least ? candidate : nearest;
                least = Math.min(least, distance);
            }
        }
        return nearest;
    }

    /** Where a name is in a list, exactly or else whatever its letter case and the coding of its accents; or -1. */
    static int find(String name, List<String> names) {
        int exact = names.indexOf(name);
        return exact >= 0 ? exact : names.stream().map(Words::folded).toList().indexOf(folded(unquoted(name)));
    }

    static String unquoted(String text) {
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    static boolean isAscii(String text) {
        return StandardCharsets.US_ASCII.newEncoder().canEncode(text);
    }

    private static String folded(String word) {
        return Numerals.plain(word).toLowerCase(Locale.ROOT);
    }

    /** The fewest letters added, dropped, changed or swapped with a neighbour that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] slips = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                int least = i + j;
                if (i > 0 && j > 0) {
                    int changed = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                    least = Math.min(changed, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
                }
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    least = Math.min(least, slips[i - 2][j - 2] + 1);
                }
                slips[i][j] = least;
            }
        }
        return slips[a.length()][b.length()];
    }
}
