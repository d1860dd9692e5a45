package org.scomber;

import java.util.Map;

/**
 * Lines that belong in one figure.
 *
 * @param name a snake_case name for files
 * @param lines the y values of each line, by its name
 */
public record Curves(
        String name, String title, String xLabel, String yLabel, double[] x, Map<String, double[]> lines) {}
