package org.scomber;

import java.util.Map;

/**
 * The negative log of the joint density of the data and the random effects, with its constants and penalties. It has no
 * Jacobian for the working scale: a sampler adds that with its priors.
 *
 * @param gradient its derivatives in the parameters
 * @param randomEffectGradient its derivatives in the random effects, in their order
 */
public record JointDensity(double objective, Map<String, Double> gradient, double[] randomEffectGradient) {}
