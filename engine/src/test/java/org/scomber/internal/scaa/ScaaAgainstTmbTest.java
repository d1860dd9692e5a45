package org.scomber.internal.scaa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.scomber.Case;
import org.scomber.FitResult;
import org.scomber.Series;
import org.scomber.internal.input.Trees;

/** Between them these cases use every key and choice. The README beside them says how TMB's results were made. */
class ScaaAgainstTmbTest {
    @TestFactory
    Stream<DynamicTest> estimatesAndStandardErrorsAreThoseOfTmb() {
        return Stream.of("state-space", "units", "allometric", "reml", "catch-at-age", "asap3", "asap3-narrowed")
                .map(name -> DynamicTest.dynamicTest(name, () -> compare(name)));
    }

    private static void compare(String name) throws IOException {
        FitResult result = Flatfish.fit(Case.load(Flatfish.VARIANTS.resolve(name + ".toml")));
        Map<?, ?> tmb;
        try (JsonParser parser = new JsonFactory()
                .createParser(Flatfish.VARIANTS.resolve(name + ".json").toFile())) {
            tmb = map(Trees.read(parser));
        }
        assertThat(result.objective()).isCloseTo(number(tmb.get("objective")), within(1e-5));
        assertThat(result.nParameters()).isEqualTo((int) number(tmb.get("n_parameters")));
        map(tmb.get("parameters")).forEach((key, pair) -> {
            FitResult.Estimate ours = Flatfish.estimate(result, key.toString());
            assertClose(
                    key,
                    ours.estimate(),
                    ours.se(),
                    list(pair).get(0),
                    list(pair).get(1));
        });
        map(tmb.get("series")).forEach((key, pair) -> {
            Series ours = Flatfish.series(result, key.toString());
            List<?> estimates = list(list(pair).get(0));
            List<?> errors = list(list(pair).get(1));
            assertThat(ours.estimate()).hasSameSizeAs(estimates);
            for (int y = 0; y < estimates.size(); y++) {
                assertClose(
                        key + " " + ours.year()[y], ours.estimate()[y], ours.se()[y], estimates.get(y), errors.get(y));
            }
        });
    }

    /** Both programs take the Hessian by differences, so standard errors agree less closely. */
    private static void assertClose(Object what, double estimate, double se, Object wanted, Object wantedSe) {
        assertThat(estimate).as("%s", what).isCloseTo(number(wanted), withinPercentage(0.01));
        assertThat(se).as("se of %s", what).isCloseTo(number(wantedSe), withinPercentage(0.5));
    }

    private static Map<?, ?> map(@Nullable Object value) {
        return (Map<?, ?>) Objects.requireNonNull(value);
    }

    private static List<?> list(Object value) {
        return (List<?>) value;
    }

    private static double number(@Nullable Object value) {
        return ((Number) Objects.requireNonNull(value)).doubleValue();
    }
}
