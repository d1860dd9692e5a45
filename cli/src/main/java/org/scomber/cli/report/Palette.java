package org.scomber.cli.report;

import java.util.List;
import java.util.Locale;

/** Colours that readers with any common colour blindness can tell apart: Okabe and Ito's, and a ramp of lightness. */
final class Palette {
    static final String BLUE = "#0072b2";
    static final String RED = "#d55e00";
    static final String GREEN = "#009e73";
    static final String INK = "#1f2933";
    static final String GREY = "#7b8794";
    static final String PALE = "#b8c2cc";

    private static final List<String> DISTINCT = List.of(BLUE, RED, GREEN, "#e69f00", "#cc79a7", "#56b4e9", GREY);
    /** From gold through teal to indigo, darker all the way. */
    private static final int[][] RAMP = {{230, 180, 20}, {90, 175, 110}, {30, 135, 150}, {50, 80, 150}, {60, 20, 90}};

    private Palette() {}

    /** For the i-th of some things that have no order. */
    static String distinct(int i, int count) {
        return count <= DISTINCT.size() ? DISTINCT.get(i) : ordered(i, count);
    }

    /** For the i-th of some things in order, such as years: light for the first, and dark for the last. */
    static String ordered(int i, int count) {
        if (count == 1) {
            return BLUE;
        }
        double position = (RAMP.length - 1.0) * i / (count - 1);
        int below = Math.min((int) position, RAMP.length - 2);
        StringBuilder colour = new StringBuilder("#");
        for (int c = 0; c < 3; c++) {
            double mixed = RAMP[below][c] + (position - below) * (RAMP[below + 1][c] - RAMP[below][c]);
            colour.append(String.format(Locale.ROOT, "%02x", Math.round(mixed)));
        }
        return colour.toString();
    }
}
