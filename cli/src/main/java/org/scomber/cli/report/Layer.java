package org.scomber.cli.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One set of marks in a figure. Layers with one name share an entry of the legend.
 *
 * @param lower with {@code upper}, a band about a line
 * @param value a third number for each point: the size of a bubble, or the year of a point
 */
public record Layer(
        Kind kind,
        String name,
        String colour,
        double[] x,
        double[] y,
        double @Nullable [] lower,
        double @Nullable [] upper,
        double @Nullable [] value) {

    /** How the page's script draws a layer. */
    public enum Kind {
        LINE,
        THIN,
        /** A dashed line to judge the rest by. */
        GUIDE,
        /** A line with a dot at its end. */
        PEEL,
        /** A line through dots. */
        PATH,
        POINTS,
        /** Large points, with a shape for each layer. */
        MARKERS,
        BARS,
        /** Bubbles of residuals, on one scale in every figure. */
        BUBBLES,
        /** Bubbles that are scaled to the largest. */
        AMOUNTS
    }

    static Layer of(Kind kind, String name, String colour, double[] x, double[] y) {
        return new Layer(kind, name, colour, x, y, null, null, null);
    }

    static Layer line(String name, String colour, double[] x, double[] y) {
        return of(Kind.LINE, name, colour, x, y);
    }

    static Layer points(String name, String colour, double[] x, double[] y) {
        return of(Kind.POINTS, name, colour, x, y);
    }

    static Layer marker(String name, String colour, double x, double y) {
        return of(Kind.MARKERS, name, colour, new double[] {x}, new double[] {y});
    }

    /** A horizontal guide from the first x to the last. */
    static Layer level(String name, String colour, double[] x, double y) {
        double[] ends = ends(x);
        return of(
                Kind.GUIDE,
                name,
                colour,
                ends,
                Arrays.stream(ends).map(unused -> y).toArray());
    }

    /** The first and the last, if there are any. */
    static double[] ends(double[] values) {
        return values.length == 0 ? values : new double[] {values[0], values[values.length - 1]};
    }

    static double[] numbers(int[] whole) {
        return Arrays.stream(whole).asDoubleStream().toArray();
    }

    /** The positions at which an array holds a value. */
    static int[] where(double[] values, double wanted) {
        return IntStream.range(0, values.length)
                .filter(i -> values[i] == wanted)
                .toArray();
    }

    static double[] pick(double[] values, int[] positions) {
        return Arrays.stream(positions).mapToDouble(i -> values[i]).toArray();
    }

    /** The part from an x onwards. */
    Layer from(double first) {
        int[] kept = IntStream.range(0, x.length).filter(i -> x[i] >= first).toArray();
        return new Layer(
                kind,
                name,
                colour,
                pick(x, kept),
                pick(y, kept),
                lower == null ? null : pick(lower, kept),
                upper == null ? null : pick(upper, kept),
                value == null ? null : pick(value, kept));
    }

    Layer within(double[] low, double[] high) {
        return new Layer(kind, name, colour, x, y, low, high, value);
    }

    Layer with(double[] values) {
        return new Layer(kind, name, colour, x, y, lower, upper, values);
    }

    boolean hasMarks() {
        return Arrays.stream(y).anyMatch(Double::isFinite);
    }
}
