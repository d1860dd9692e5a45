package org.scomber.internal.input;

import org.scomber.InputException;

/**
 * Numbers between white space, in which # starts a comment, as in the files of ADMB and ASAP. Each read names the item
 * that it expects, such as "the number of years", and a fault gives that and the line.
 */
public final class NumberStream {
    private final String text;
    private final String origin;
    private int at;
    private int lineAhead = 1;
    private int line = 1;

    /** The text is a file's, from {@link Section#fileText} or {@link TextFiles#read}. */
    public NumberStream(String text, String origin) {
        this.text = text;
        this.origin = origin;
    }

    /** The line of the number that was read last. */
    public int line() {
        return line;
    }

    public boolean hasMore() {
        for (boolean inComment = false; at < text.length(); at++) {
            char c = text.charAt(at);
            inComment = c == '#' || (inComment && c != '\n');
            if (!inComment && !isSpace(c)) {
                return true;
            }
            lineAhead += c == '\n' ? 1 : 0;
        }
        return false;
    }

    public double number(String item) {
        if (!hasMore()) {
            throw fault("the file ends before " + item, "Check that it is whole, and that the counts in it are right");
        }
        int from = at;
        while (at < text.length() && text.charAt(at) != '#' && !isSpace(text.charAt(at))) {
            at++;
        }
        line = lineAhead;
        String word = text.substring(from, at);
        double value = Numerals.parse(Numerals.plain(word));
        if (Double.isNaN(value)) {
            throw fault(
                    Words.quoted(word) + " is not a number",
                    "Expected " + item + "; a number has a decimal point, and a comment starts with #");
        }
        return value;
    }

    /** A whole number within limits. */
    public int integer(String item, int least, int most) {
        double value = number(item);
        if (value != Math.rint(value) || value < least || value > most) {
            throw fault(
                    "the value is " + Words.number(value),
                    "Expected " + item + ", a whole number from " + least + " to " + most
                            + "; check also for a missing or surplus number before it");
        }
        return (int) value;
    }

    public double[] numbers(int count, String item) {
        Limits.check(count, Limits.CELLS, "numbers in " + item, origin + ", line " + line);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = number(item);
        }
        return values;
    }

    /** Row by row. */
    public double[][] matrix(int rows, int columns, String item) {
        Limits.check((long) rows * Math.max(columns, 1), Limits.CELLS, "numbers in " + item, origin + ", line " + line);
        double[][] values = new double[rows][];
        for (int i = 0; i < rows; i++) {
            values[i] = numbers(columns, "row " + (i + 1) + " of " + item);
        }
        return values;
    }

    /** A fault at the number that was read last. */
    public InputException fault(String cause, String fix) {
        return new InputException(origin + ", line " + line, cause, fix);
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
