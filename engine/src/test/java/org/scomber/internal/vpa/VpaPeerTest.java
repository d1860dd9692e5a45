package org.scomber.internal.vpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.FitResult;
import org.scomber.Json;

/** Fits against those of TMB, whose making the README beside them describes. */
class VpaPeerTest {
    private static final Path FOLDER = Path.of("src/test/resources/vpa");

    @Test
    void thePenalisedSelectivityUpdateOfTwoFleetsMatches() throws IOException {
        matches("update", 1);
    }

    @Test
    void fixedParametersAndAnUnusedIndexMatch() throws IOException {
        matches("fixed", 1);
    }

    @Test
    void leastSquaresWithoutAPlusGroupMatches() throws IOException {
        // From TMB's objective and terminal F: L = (objective - λ P) / (1 - λ), over 72 index values.
        double misfit = (2.7895514 - 0.4 * 0.406698) / 0.6;
        assertThat(matches("squares", Math.sqrt(2 * misfit / 72)).aic()).isNaN();
    }

    @Test
    void boundedIndexParametersMatchAndAreFlagged() throws IOException {
        assertThat(matches("bounded", Double.NaN).warnings())
                .contains(
                        "b[juveniles] is at its lower bound, 1.2, so it has no standard error.",
                        "sigma_index[eggs] is at its upper bound, 0.15, so it has no standard error.");
    }

    @Test
    void theSearchForLambdaMatches() throws IOException {
        assertThat(matches("search", 1).lambdaSearch()).isNotNull();
    }

    /** TMB's standard errors are multiplied by the scale, or passed over if that is NaN. */
    private static FitResult matches(String name, double errorScale) throws IOException {
        FitResult fit =
                Assessment.fit(Case.load(FOLDER.resolve(name + ".toml"))).result();
        Object expected = Json.parse(Files.readString(FOLDER.resolve(name + ".tmb.json")), name);
        compare(name, Json.parse(Json.write(fit), name), expected, errorScale);
        return fit;
    }

    /** A list is compared with the end of ours. Both Hessians are differences of gradients, so errors agree less closely. */
    private static void compare(String path, @Nullable Object got, @Nullable Object wanted, double errorScale) {
        boolean error = path.endsWith("/se");
        if (error && Double.isNaN(errorScale)) {
            return;
        }
        if (wanted instanceof Map<?, ?> keys) {
            Map<?, ?> own = (Map<?, ?>) Objects.requireNonNull(got, path);
            keys.forEach((key, value) -> compare(path + "/" + key, own.get(key), value, errorScale));
        } else if (wanted instanceof List<?> items) {
            List<?> own = (List<?>) Objects.requireNonNull(got, path);
            for (int i = 0; i < items.size(); i++) {
                compare(path, own.get(own.size() - items.size() + i), items.get(i), errorScale);
            }
        } else if (wanted instanceof Number number && got instanceof Number own) {
            double value = number.doubleValue() * (error ? errorScale : 1);
            double tolerance = (error ? 2e-3 : 2e-5) * Math.abs(value);
            assertThat(own.doubleValue()).as(path).isCloseTo(value, within(tolerance));
        } else {
            assertThat(got).as(path).isEqualTo(wanted);
        }
    }
}
