package org.scomber.cli.report;

import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.ReferencePoints;
import org.scomber.ReferencePoints.Equilibrium;
import org.scomber.ReferencePoints.Point;

/**
 * The SSB and F that the report judges a stock by: those of MSY, or else those of the most cautious SPR point at the
 * recruitment that projections assume.
 *
 * @param point the name of the reference point
 */
record Yardstick(String point, String ssbName, double ssb, String fName, double f) {
    /** Null if there is neither. */
    static @Nullable Yardstick of(@Nullable ReferencePoints points) {
        if (points == null) {
            return null;
        }
        Point atMsy = points.points().get("msy");
        Equilibrium msy = points.msy();
        if (atMsy != null && msy != null) {
            return new Yardstick("msy", "SSBmsy", msy.ssb(), "Fmsy", atMsy.f());
        }
        String name = points.points().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("spr") && entry.getValue() != null)
                .map(Map.Entry::getKey)
                .max(Comparator.comparingInt(key -> Integer.parseInt(key.substring("spr".length()))))
                .orElse("");
        Point proxy = points.points().get(name);
        if (proxy == null || points.stockRecruit() != null) {
            return null;
        }
        String percent = name.substring("spr".length()) + "%";
        double recruits = points.recruits().curveRecruitment()[0];
        return new Yardstick(name, "SSB" + percent, recruits * proxy.spr(), "F" + percent, proxy.f());
    }

    boolean isProxy() {
        return !point.equals("msy");
    }
}
