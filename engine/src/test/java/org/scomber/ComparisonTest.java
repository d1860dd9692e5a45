package org.scomber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.scomber.internal.vpa.Sardine;

class ComparisonTest {
    @Test
    void weightsAndAveragesFollowFromTheFitsInTheYearsThatTheyShare() {
        Case other =
                Sardine.CASE.with(Map.of("stock", Map.of("natural_mortality", 0.45, "years", List.of(1997, 2024))));
        List<Assessment> fits = Assessment.fitAll(List.of(Sardine.CASE, other), Options.defaults());
        Comparison comparison = Comparison.of(fits);
        FitResult a = fits.get(0).result();
        FitResult b = fits.get(1).result();
        double w = 1 / (1 + Math.exp((a.aic() - b.aic()) / 2));
        double gap = a.series("ssb").in(2024) - b.series("ssb").in(2024);
        double variance = w * Math.pow(a.series("ssb").seIn(2024), 2)
                + (1 - w) * Math.pow(b.series("ssb").seIn(2024), 2)
                + w * (1 - w) * gap * gap;
        Series average = Objects.requireNonNull(comparison.average().get("ssb"));
        assertThat(comparison.models().get(0).weight()).isBetween(0.1, 0.9).isCloseTo(w, within(1e-12));
        assertThat(average.year()).startsWith(1997).endsWith(2024);
        assertThat(average.in(2024)).isCloseTo(b.series("ssb").in(2024) + w * gap, within(1e-9));
        assertThat(average.seIn(2024)).isCloseTo(Math.sqrt(variance), within(1e-9));
        assertThat(comparison.warnings()).singleElement().asString().contains("1995-1996", "not used");
        assertThat(Json.write(comparison)).contains("\"case\":");
    }

    @Test
    void otherObservationsAreRefused() {
        Case fewer = Sardine.CASE.with(Sardine.index("yearlings", "use", false));
        Case changed = Sardine.CASE.with(Sardine.index("eggs", "data", Sardine.changed("index_eggs.csv", x -> x + 1)));
        assertThatThrownBy(() -> compare(Sardine.CASE, fewer))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("yearlings in 2005");
        assertThatThrownBy(() -> compare(Sardine.CASE, changed)).hasMessageContaining("eggs in 1998");
    }

    @Test
    void aCaseWithoutAnAicIsRefused() {
        assertThatThrownBy(() -> compare(Sardine.CASE, Sardine.withVpa(Map.of("lambda", 0.1))))
                .hasMessageContaining("no AIC");
        assertThatThrownBy(() -> compare(Sardine.withVpa(Map.of("estimator", "least-squares")), Sardine.CASE))
                .hasMessageContaining("least squares");
    }

    @Test
    void aFitByRemlIsRefused() {
        Case plain = example("scaa").with(Map.of("stock", Map.of("years", List.of(1995, 2004))));
        assertThatThrownBy(() -> compare(plain, plain.with(Map.of("estimation", "reml"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("fitted by REML");
    }

    @Test
    void aFitThatDidNotConvergeHasNoWeight() {
        Comparison comparison = compare(Sardine.CASE.with(Sardine.parameter("f_terminal", "lower", 11)), Sardine.CASE);
        assertThat(comparison.converged()).isFalse();
        assertThat(comparison.models()).extracting(Comparison.Model::weight).containsExactly(0.0, 1.0);
        assertThat(Objects.requireNonNull(comparison.average().get("f")).estimate())
                .isEqualTo(Assessment.fit(Sardine.CASE).result().series("f").estimate());
    }

    @Test
    void lengthCohortIsRankedByItsDataAic() {
        Assessment fit = Assessment.fit(example("length-cohort"));
        assertThat(Comparison.of(List.of(fit)).models().get(0).aic())
                .isEqualTo(fit.result().dataAic())
                .isNotEqualTo(fit.result().aic());
    }

    @Test
    void unequalPenaltiesAreWarnedOf() {
        Case one = example("length-age");
        Case two = one.with(Map.of("parameters", Map.of("sigma_recruitment", Map.of("penalty", "gamma"))));
        assertThat(compare(one, two).warnings()).anyMatch(warning -> warning.contains("penalise different numbers"));
    }

    @Test
    void differentSkippedYearsAreWarnedOf() {
        Case sam = example("sam");
        Case skipping = sam.with(Map.of("fishing", Map.of("skip_years", List.of(2010))));
        assertThat(compare(sam, skipping).warnings())
                .anyMatch(warning -> warning.contains("skip different years") && warning.contains("2010"));
    }

    @Test
    void differentLikelihoodWeightsAreWarnedOf() {
        Case weighted = Sardine.CASE.with(Sardine.index("eggs", "likelihood_weight", 2));
        assertThat(compare(Sardine.CASE, weighted).warnings())
                .singleElement()
                .asString()
                .contains("eggs by 2");
    }

    private static Case example(String family) {
        return Case.load(Path.of("../data", family, "case.toml"));
    }

    private static Comparison compare(Case... cases) {
        return Comparison.of(Assessment.fitAll(List.of(cases), Options.defaults()));
    }
}
