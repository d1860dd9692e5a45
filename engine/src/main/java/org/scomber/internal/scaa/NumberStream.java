package org.scomber.internal.scaa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.scomber.InputException;
import org.scomber.internal.input.Words;

/** The numbers of an ASAP3 file, split by white space, with {@code #} comments. Each is read as a named item. */
final class NumberStream {
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final int LONGEST_QUOTED = 30;

    /** A number, and where it is, for a check that has to wait for a later one. */
    record Item(double value, String place, String meaning) {
        boolean isWhole(int least, int most) {
            return value == Math.rint(value) && value >= least && value <= most;
        }

        int whole(int least, int most) {
            if (!isWhole(least, most)) {
                throw new InputException(
                        place,
                        "expected " + meaning + ", a whole number from " + least + " to " + most + ", and found "
                                + Words.number(value),
                        "Correct it, or look above it for a number too many or too few");
            }
            return (int) value;
        }
    }

    private final String text;
    private final String origin;
    private int position;
    private int line = 1;
    private int lineOfLast = 1;

    NumberStream(String text, String origin) {
        this.text = text;
        this.origin = origin;
    }

    Item item(String meaning) {
        double value = next(unused -> meaning, 0);
        return new Item(value, place(), meaning);
    }

    /** One for each of some things, such as "the first age of fleet" 1, 2 and so on. */
    List<Item> items(int count, String meaning) {
        List<Item> items = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            items.add(item(meaning + " " + i));
        }
        return items;
    }

    double[] row(int count, String meaning) {
        double[] values = new double[count];
        IntFunction<String> item = j -> count == 1 ? meaning : meaning + " (number " + (j + 1) + " of " + count + ")";
        for (int j = 0; j < count; j++) {
            values[j] = next(item, j);
        }
        return values;
    }

    /** The line of the number that was read last. */
    int line() {
        return lineOfLast;
    }

    /** Whether one of the words that are left is this one. It reads up to there. */
    boolean skipTo(String wanted) {
        for (String word = word(); !word.isEmpty(); word = word()) {
            if (word.equals(wanted)) {
                return true;
            }
        }
        return false;
    }

    String place() {
        return origin + ", line " + lineOfLast;
    }

    private double next(IntFunction<String> meaning, int position) {
        String word = word();
        if (word.isEmpty()) {
            throw new InputException(
                    place(),
                    "expected " + meaning.apply(position) + ", and the file ends",
                    "Check that the file is whole, and that the counts at its top are right");
        }
        double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InputException(
                    place(),
                    "expected " + meaning.apply(position) + ", and found \""
                            + word.substring(0, Math.min(word.length(), LONGEST_QUOTED)) + '"',
                    "Write a number, with -999 for a missing one; a comment starts with #");
        }
        return value;
    }

    /** The next word, or "" at the end. */
    private String word() {
        boolean inComment = false;
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            if (c == '\n') {
                line++;
                inComment = false;
            } else if (c == '#') {
                inComment = true;
            } else if (!inComment && !isSpace(c)) {
                break;
            }
        }
        int from = position;
        while (position < text.length() && !isSpace(text.charAt(position)) && text.charAt(position) != '#') {
            position++;
        }
        if (position > from) {
            lineOfLast = line;
        }
        return text.substring(from, position);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
