package org.scomber.internal.advice;

import org.scomber.internal.fit.Specification;
import org.scomber.internal.input.Section;

/** Lets the keys for reference points and projections pass, which nothing reads. */
public record AdviceSettings() {
    public static AdviceSettings read(Section root, Specification specification) {
        root.section("reference_points").ignoreRest();
        root.section("projection").ignoreRest();
        root.section("recruitment").has("form");
        root.section("recruitment").has("smoothing");
        root.section("recruitment").has("years");
        return new AdviceSettings();
    }
}
