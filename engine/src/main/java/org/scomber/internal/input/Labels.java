package org.scomber.internal.input;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of rows and columns, however they are spelt. */
final class Labels {
    /** R puts an X before a number, and turns a + or a space into a point. */
    private static final Pattern NUMBERED = Pattern.compile("(?:x|(?:age|length|len|year)[ _.-]?)?"
            + "(\\d{1,9}(?:[.,]\\d{1,20})?) ?(?:cm|mm|歳|才|年|세|년)? ?(?:\\+|\\.|_?plus|以上|이상)?");

    private static final Pattern DAMAGED = Pattern.compile("[<>=≤≥ ]*\\d|#[A-Z]{3}");

    private static final Set<String> YEAR = Set.of("year", "years", "yr", "年", "연도", "년도");
    private static final Set<String> AGE = Set.of("age", "ages", "年齢", "연령");
    private static final Set<String> TOTAL = Set.of("total", "totals", "sum", "mean", "average", "合計", "計", "합계");

    private Labels() {}

    /** An age, a bin or a year as a plain number, so "6" for {@code Age 6+}, and any other name in snake_case. */
    static String name(String text) {
        String name = Numerals.plain(text).toLowerCase(Locale.ROOT);
        double number = Numerals.parse(name);
        if (Double.isNaN(number)) {
            Matcher numbered = NUMBERED.matcher(name);
            if (!numbered.matches()) {
                return name.replace(' ', '_').replace('.', '_').replace('-', '_');
            }
            number = Numerals.parse(numbered.group(1).replace(',', '.'));
        }
        return number == (long) number
                ? Long.toString((long) number)
                : BigDecimal.valueOf(number).stripTrailingZeros().toString();
    }

    /** The number that a label stands for, or NaN. */
    static double number(Cell cell) {
        return Numerals.parse(name(cell.text()));
    }

    static boolean isWhole(Cell cell) {
        return isWhole(number(cell));
    }

    /** Whether it can be a year or an age. */
    static boolean isWhole(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e6;
    }

    static boolean isCalendarYear(Cell cell) {
        double number = number(cell);
        return isWhole(number) && number >= 1500 && number < 2500;
    }

    /** Whether it heads a column of years, if that is the word, or else of ages. */
    static boolean heads(String word, Cell cell) {
        return (word.equals("year") ? YEAR : AGE).contains(name(cell.text()));
    }

    /** Whether a label that is no number was meant as one: {@code 10-11}, {@code <10}, {@code NaN} or {@code #REF!}. */
    static boolean isDamagedNumber(Cell cell) {
        String text = Numerals.plain(cell.text());
        return Numerals.isMissing(text) || DAMAGED.matcher(text).lookingAt();
    }

    static boolean isTotal(Cell cell) {
        return TOTAL.contains(name(cell.text().replace(":", "")));
    }
}
