package org.scomber;

import java.util.Map;

/** The objective with the random effects integrated out, and its derivatives on the scale that was asked for. */
public record Evaluation(double objective, Map<String, Double> gradient) implements Versioned {}
