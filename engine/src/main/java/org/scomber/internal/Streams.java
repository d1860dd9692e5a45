package org.scomber.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Random streams that depend on their keys alone, so that work can be split in any way. */
public final class Streams {
    private Streams() {}

    /** The stream for a seed and whatever else names a job, such as its number. */
    public static UniformRandomProvider of(long... keys) {
        long mixed = 0;
        for (long key : keys) {
            mixed = new SplitMix64(mixed ^ key).nextLong();
        }
        SplitMix64 seeds = new SplitMix64(mixed);
        return new L64X128Mix(seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
    }

    /** Standard normal values. */
    public static double[] normals(UniformRandomProvider random, int count) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = normal.sample();
        }
        return values;
    }
}
