package org.scomber.internal.advice;

import static org.scomber.ad.kernels.Elementary.exp;
import static org.scomber.ad.kernels.Elementary.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Finds the fishing level of each reference point: the smallest that meets its condition, or NaN if none does. */
final class Points {
    static final String CURRENT = "current";
    static final String MSY = "msy";

    private static final int GRID = 160;
    /** The grid starts at this share of the range, and bisection covers what is below. */
    private static final double LOWEST = 1e-4;

    private static final double TOLERANCE = 1e-12;

    private final Schedule schedule;
    private final Curve curve;
    private final double medianSurvival;
    /** Level 0, and then rising levels up to the highest. */
    private final List<PerRecruit> grid = new ArrayList<>();

    /** The median survival is that of recruitment / SSB, which {@code fmed} needs. */
    Points(Schedule schedule, Curve curve, double medianSurvival) {
        this.schedule = schedule;
        this.curve = curve;
        this.medianSurvival = medianSurvival;
        grid.add(at(0));
        if (!schedule.isClosed()) {
            for (double level : geometricGrid(LOWEST * schedule.highestLevel(), schedule.highestLevel(), GRID)) {
                grid.add(at(level));
            }
        }
    }

    static List<String> names(List<Integer> sprPercent, boolean msy) {
        List<String> names = new ArrayList<>(List.of(CURRENT));
        sprPercent.stream().distinct().forEach(percent -> names.add("spr" + percent));
        names.addAll(List.of("f0.1", "fmax", "fmed"));
        if (msy) {
            names.add(MSY);
        }
        return names;
    }

    static boolean isName(String name) {
        return names(List.of(), true).contains(name) || name.matches("spr[1-9][0-9]?");
    }

    static double[] geometricGrid(double first, double last, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> first * exp(log(last / first) * i / (count - 1)));
        values[count - 1] = last;
        return values;
    }

    Schedule schedule() {
        return schedule;
    }

    Curve curve() {
        return curve;
    }

    PerRecruit unfished() {
        return grid.get(0);
    }

    PerRecruit at(double level) {
        return PerRecruit.at(schedule, level);
    }

    double level(String name) {
        return switch (name) {
            case CURRENT -> schedule.currentF();
            case "f0.1" -> first(each -> each.yprSlope() > 0.1 * unfished().yprSlope());
            case "fmax" -> first(each -> each.yprSlope() > 0);
            case "fmed" -> whereSprIs(1 / medianSurvival);
            case MSY -> curve.dependsOnSsb() ? greatestYield() : Double.NaN;
            default -> whereSprIs(unfished().spr() * Integer.parseInt(name.substring("spr".length())) / 100);
        };
    }

    private double whereSprIs(double target) {
        return first(each -> each.spr() > target);
    }

    /** Where a condition that holds without fishing first fails. */
    private double first(Predicate<PerRecruit> holds) {
        for (int i = 1; i < grid.size() && holds.test(unfished()); i++) {
            if (!holds.test(grid.get(i))) {
                return edge(holds, i);
            }
        }
        return Double.NaN;
    }

    /** The best of the local peaks and the top of the range. */
    private double greatestYield() {
        double best = grid.get(grid.size() - 1).level();
        for (int i = grid.size() - 1; i > 0; i--) {
            if (curve.yieldRises(grid.get(i - 1)) && !curve.yieldRises(grid.get(i))) {
                double peak = edge(curve::yieldRises, i);
                best = yieldAt(peak) >= yieldAt(best) ? peak : best;
            }
        }
        return yieldAt(best) > 0 ? best : Double.NaN;
    }

    private double yieldAt(double level) {
        return curve.equilibrium(at(level)).yield();
    }

    /**
     * Bisects the step of the grid that ends at a position. It gives the side on which the condition holds, because the
     * yield of a sharp hockey-stick drops to 0 just past its peak.
     */
    private double edge(Predicate<PerRecruit> holds, int position) {
        double low = grid.get(position - 1).level();
        double high = grid.get(position).level();
        double tolerance = TOLERANCE * high;
        while (high - low > tolerance) {
            double middle = (low + high) / 2;
            if (holds.test(at(middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
