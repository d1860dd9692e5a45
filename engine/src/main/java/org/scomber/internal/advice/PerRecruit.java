package org.scomber.internal.advice;

/** Spawning biomass, biomass and yield per recruit at a fishing level, with exact slopes in that level. */
record PerRecruit(double level, double spr, double bpr, double ypr, double sprSlope, double yprSlope) {
    /** Sums over the survivorship l[a+1] = l[a] exp(-Z[a]), where a plus group is divided by 1 - exp(-Z). */
    static PerRecruit at(Schedule schedule, double level) {
        double alive = 1;
        double logSlope = 0;
        double spr = 0;
        double bpr = 0;
        double ypr = 0;
        double sprSlope = 0;
        double yprSlope = 0;
        for (int a = 0; a < schedule.ages(); a++) {
            double survival = schedule.survival(a, level);
            double selectivity = schedule.selectivity(a);
            if (schedule.plusGroup() && a == schedule.ages() - 1) {
                alive /= 1 - survival;
                logSlope -= selectivity * survival / (1 - survival);
            }
            double spawning = alive * schedule.spawning(a, level);
            double available = alive * schedule.catchWeight()[a];
            double caught = schedule.caught(a, level);
            spr += spawning;
            bpr += alive * schedule.weight()[a];
            ypr += available * caught;
            sprSlope += spawning * (logSlope - schedule.fBefore()[a] * selectivity);
            yprSlope += available * (caught * logSlope + schedule.caughtSlope(a, level));
            alive *= survival;
            logSlope -= selectivity;
        }
        return new PerRecruit(level, spr, bpr, ypr, sprSlope, yprSlope);
    }
}
