package org.scomber.internal.input;

import org.jspecify.annotations.Nullable;

/** The choices of {@code decimal}: the decimal mark. The other mark, a space or an apostrophe may separate thousands. */
enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char otherMark;

    Notation(char mark, char otherMark) {
        this.mark = mark;
        this.otherMark = otherMark;
    }

    static boolean isNumber(String text) {
        return !Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text));
    }

    /** NaN if the text is no number in this notation. */
    double parse(String text) {
        int start = Numerals.afterSign(text, 0);
        int end = Numerals.afterDigits(text, start);
        char separator = end < text.length() ? text.charAt(end) : mark;
        String digits = text;
        if (separator == otherMark || separator == ' ' || separator == '\'') {
            if (end == start || end > start + 3 || text.charAt(start) == '0') {
                return Double.NaN;
            }
            while (end < text.length() && text.charAt(end) == separator) {
                if (Numerals.afterDigits(text, end + 1) != end + 4) {
                    return Double.NaN;
                }
                end += 4;
            }
            if (end < text.length() && text.charAt(end) != mark) {
                return Double.NaN;
            }
            digits = text.substring(0, end).replace(String.valueOf(separator), "") + text.substring(end);
        }
        return digits.indexOf(otherMark) >= 0 ? Double.NaN : Numerals.parse(digits.replace(mark, '.'));
    }

    /** The cell's number, or NaN if it is missing or a fault. */
    double read(Cell cell, String place, Findings findings) {
        double value = valueOf(cell);
        if (Double.isNaN(value) && !Numerals.isMissing(cell.text())) {
            boolean mixed = isNumber(cell.text());
            findings.report(
                    place,
                    Words.quoted(cell.text()) + " is not a number"
                            + (mixed ? " with a decimal " + Words.choice(this) + ", like the others" : ""),
                    mixed
                            ? "Use one decimal mark throughout the file"
                            : "Correct it; if it is unknown, leave the cell empty or write NA");
        }
        return value;
    }

    double valueOf(Cell cell) {
        return (cell.isNumber() ? POINT : this).parse(cell.text());
    }

    /** What the numbers of one file show of its notation. */
    static final class Evidence {
        private int points;
        private int commas;
        private boolean hasBareThousands;
        /** The first that is a number in both, and not the same, such as 1,234. */
        private @Nullable Cell doubtful;

        void add(Cell cell) {
            if (cell.isNumber()) {
                return;
            }
            double point = POINT.parse(cell.text());
            double comma = COMMA.parse(cell.text());
            if (Double.isNaN(point) || Double.isNaN(comma)) {
                points += Double.isNaN(point) ? 0 : 1;
                commas += Double.isNaN(comma) ? 0 : 1;
            } else if (point == comma) {
                hasBareThousands |= point >= 1000;
            } else if (doubtful == null) {
                doubtful = cell;
            }
        }

        /**
         * The notation that most numbers need. If none needs one, a number that the two read differently is a fault,
         * unless custom speaks for its point being a decimal one.
         *
         * @param pointIsUsual as it is between commas or spaces
         */
        Notation settle(boolean pointIsUsual, String origin, Findings findings) {
            Cell cell = doubtful;
            if (cell == null || points + commas > 0) {
                return commas > points ? COMMA : POINT;
            }
            boolean hasPoint = cell.text().contains(".");
            if (hasPoint && (pointIsUsual || hasBareThousands)) {
                return POINT;
            }
            findings.report(
                    origin + ", row " + cell.line(),
                    Words.quoted(cell.text()) + " may be " + Words.number(POINT.parse(cell.text())) + " or "
                            + Words.number(COMMA.parse(cell.text())) + ", and no other number shows which",
                    "To settle it, name the table in the case as { file = \"...\", decimal = \"comma\" }, or with"
                            + " \"point\"; or save it without thousands separators and with decimal points");
            return POINT;
        }
    }
}
