package org.scomber.internal.model;

import org.jspecify.annotations.Nullable;
import org.scomber.ad.Var;

/**
 * One random effect of a process, which is normal given the steps before it. Drawing a model's steps in order simulates
 * its states. Where a mean holds the effect itself (mature recruits in their own SSB), set that to minus infinity first.
 *
 * @param process such as "recruitment", "survival" or "f"
 * @param effect a random effect itself, not an expression of one
 * @param sd null for a step without a density, which in a simulation keeps its fitted distance from the mean
 */
public record Step(
        String process,
        int year,
        Var effect,
        Var mean,
        @Nullable Var sd) {}
