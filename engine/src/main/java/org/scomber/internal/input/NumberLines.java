package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;

/** The lines of a Lowestoft file after its title and codes. Each read names the item that it expects, for a fault. */
final class NumberLines {
    private static final int TITLE_LINES = 2;

    private final Iterator<String> lines;
    private final String origin;
    private final Notation notation;
    private final Findings findings;
    private @Nullable String ahead;
    private int lineAhead;
    private int line;
    private long count;

    NumberLines(String text, String origin, @Nullable Notation given, Findings findings) {
        this.lines = text.lines().iterator();
        this.origin = origin;
        this.findings = findings;
        this.notation = given != null ? given : text.contains(",") ? notation(text, origin, findings) : Notation.POINT;
    }

    private static Notation notation(String text, String origin, Findings findings) {
        Notation.Evidence evidence = new Notation.Evidence();
        for (NumberLines all = new NumberLines(text, origin, Notation.POINT, findings); all.peek() != null; ) {
            boolean isNumbers = all.isAtNumbers(1);
            for (String field : fields(all.next(""), isNumbers ? Limits.AGES + 2 : 0)) {
                evidence.add(new Cell(field, all.line, false));
            }
        }
        return evidence.settle(true, origin, findings);
    }

    /** The number of the line that was read last. */
    int line() {
        return line;
    }

    String place() {
        return origin + ", line " + Math.max(line, 1);
    }

    /** The next line that is not blank or a comment, or null at the end. */
    @Nullable
    String peek() {
        while (ahead == null && lines.hasNext()) {
            String text = lines.next().strip();
            ahead = ++lineAhead <= TITLE_LINES || Numerals.plain(text).isEmpty() || text.startsWith("#") ? null : text;
        }
        return ahead;
    }

    /** Whether the next line starts with so many numbers. */
    boolean isAtNumbers(int least) {
        String text = peek();
        List<String> fields = text == null ? List.of() : fields(text, least);
        return fields.size() == least && fields.stream().allMatch(Notation::isNumber);
    }

    String next(String expected) {
        String text = peek();
        line = lineAhead;
        if (text == null) {
            throw fault(line == 0 ? "the file is empty" : "the file ends", expected);
        }
        ahead = null;
        return text;
    }

    /** The first so many numbers of the next line, with NaN for NA. Whatever follows them is ignored. */
    double[] numbers(int wanted, String expected) {
        List<String> fields = fields(next(expected), wanted);
        count += wanted;
        Limits.check(count, Limits.CELLS, "cells", origin);
        double[] values = new double[wanted];
        for (int i = 0; i < fields.size(); i++) {
            values[i] = notation.parse(fields.get(i));
            if (Double.isNaN(values[i]) && !Numerals.isMissing(fields.get(i))) {
                String cause = Words.quoted(fields.get(i)) + " is not a number";
                if (fields.size() < wanted || i == 0) {
                    throw fault(cause, expected);
                }
                findings.report(place(), cause, "Expected " + expected);
            }
        }
        if (fields.size() < wanted) {
            throw fault("the line has " + fields.size() + " of its " + wanted + " numbers", expected);
        }
        return values;
    }

    InputException fault(String cause, String expected) {
        return findings.stop(place(), cause, "Expected " + expected);
    }

    /** Fortran also lets a comma follow a number. */
    private static List<String> fields(String text, int most) {
        List<String> fields = new ArrayList<>();
        StringTokenizer words = new StringTokenizer(text.contains("#") ? text.substring(0, text.indexOf('#')) : text);
        while (fields.size() < most && words.hasMoreTokens()) {
            String word = words.nextToken();
            fields.add(Numerals.plain(
                    word.endsWith(",") && word.length() > 1 ? word.substring(0, word.length() - 1) : word));
        }
        return fields;
    }
}
