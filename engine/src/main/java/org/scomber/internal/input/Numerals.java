package org.scomber.internal.input;

import java.text.Normalizer;

/** What counts as a number. Java's own parser would also take {@code 1d}, {@code 0x1p4} and {@code Infinity}. */
public final class Numerals {
    private Numerals() {}

    /** A finite number with a decimal point, such as {@code -1.2E+03}; NaN if the text is anything else. */
    public static double parse(String text) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            end = afterDigits(text, end + 1);
            digits = end - start - 1;
        }
        if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = afterSign(text, end + 1);
            end = afterDigits(text, exponent);
            digits = end == exponent ? 0 : digits;
        }
        double value = digits > 0 && end == text.length() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Whether a cell says that its value is missing. */
    public static boolean isMissing(String text) {
        return text.isEmpty()
                || text.equalsIgnoreCase("NA")
                || text.equalsIgnoreCase("N/A")
                || text.equalsIgnoreCase("#N/A")
                || text.equalsIgnoreCase("NaN");
    }

    /** Without outer spaces, and with full-width digits, typographic signs and no-break spaces as their plain forms. */
    static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                // The compatibility form of a power such as 10³ would be the number 103.
                boolean hasPower = text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
                return (hasPower ? text : Normalizer.normalize(text, Normalizer.Form.NFKC))
                        .replace('\u2212', '-')
                        .replace('\u2019', '\'')
                        .strip();
            }
        }
        return text.strip();
    }

    static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
