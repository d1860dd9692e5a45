package org.scomber.ad.internal.laplace;

/** The nodes of a graph that make up a model: its leaves of each kind, and the addends of its joint objective J. */
public record Recording(int[] parameters, int[] data, int[] randomEffects, int[] addends) {}
