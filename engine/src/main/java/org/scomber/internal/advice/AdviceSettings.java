package org.scomber.internal.advice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scomber.Units;
import org.scomber.internal.biology.StockRecruitment.Form;
import org.scomber.internal.fit.Specification;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Node;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;

/**
 * The keys of {@code [reference_points]}, {@code [recruitment]}, {@code [projection]} and {@code [units]}.
 *
 * @param years over which M, weights and maturity are averaged
 * @param fYears over which F is averaged
 * @param form of the stock-recruit curve, if there is to be one
 * @param refit whether to fit that curve afterwards even if the family estimates one
 * @param recruitYears of the recruits that a curve is fitted to; null for all
 */
public record AdviceSettings(
        Span years,
        Span fYears,
        List<Integer> sprPercent,
        boolean byYear,
        @Nullable Form form,
        boolean refit,
        double smoothing,
        @Nullable Span recruitYears,
        ProjectionSettings projection,
        Units units) {
    private static final int RECENT_YEARS = 3;
    private static final List<Form> CURVES = List.of(Form.BEVERTON_HOLT, Form.RICKER, Form.HOCKEY_STICK);
    private static final List<Form> CURVES_OR_NONE =
            List.of(Form.BEVERTON_HOLT, Form.RICKER, Form.HOCKEY_STICK, Form.CONSTANT, Form.RANDOM_WALK);
    /** These have no recruitment model, so only advice reads {@code recruitment.form}. */
    private static final List<String> WITHOUT_OWN_FORM = List.of("vpa", "length-cohort");

    public static AdviceSettings read(Section root, Specification specification) {
        Span whole = specification.years();
        Section keys = root.section("reference_points");
        Section recruitment = root.section("recruitment");
        Section units = root.section("units");
        Span recent = new Span(Math.max(whole.first(), whole.last() - RECENT_YEARS + 1), whole.last());
        Span years = keys.span("years", whole, recent);
        Form own = namedCurve(recruitment, WITHOUT_OWN_FORM.contains(root.text("model")));
        boolean refit = keys.has("recruitment");
        return new AdviceSettings(
                years,
                keys.span("f_years", whole, years),
                sprPercent(keys),
                keys.flag("by_year", false),
                refit ? keys.choice("recruitment", Form.BEVERTON_HOLT, CURVES) : own,
                refit,
                recruitment.number("smoothing", Domain.NOT_NEGATIVE, 0),
                recruitment.has("years") ? recruitment.span("years", whole, whole) : null,
                ProjectionSettings.read(root.section("projection")),
                new Units(units.text("biomass", ""), units.text("numbers", ""), units.text("length", "")));
    }

    private static @Nullable Form namedCurve(Section recruitment, boolean unchecked) {
        if (unchecked) {
            recruitment.choice("form", Form.CONSTANT, CURVES_OR_NONE);
        }
        Node word = recruitment.get("form");
        for (Form form : CURVES) {
            if (word != null && Words.choice(form).equals(word.content())) {
                return form;
            }
        }
        return null;
    }

    private static List<Integer> sprPercent(Section keys) {
        List<Integer> percents = keys.has("spr_percent") ? keys.integers("spr_percent") : List.of(30, 40);
        for (int percent : percents) {
            if (percent < 1 || percent > 99) {
                keys.report("spr_percent", "one value is " + percent, "Give whole percentages from 1 to 99");
            }
        }
        return List.copyOf(percents);
    }
}
