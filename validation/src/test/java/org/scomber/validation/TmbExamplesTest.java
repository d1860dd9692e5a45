package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scomber.ad.Fit;
import org.scomber.ad.Model;
import org.scomber.ad.Objective;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Kernels;
import org.scomber.validation.tmb.TmbExample;

/** The tolerances are those that come with the reference files, which list parameters in the order of the models. */
class TmbExamplesTest {
    @ParameterizedTest
    @EnumSource(TmbExample.class)
    void theLibraryGivesWhatTmbDoes(TmbExample example) throws IOException {
        Path folder = References.folder().resolve("tmb-examples");
        JsonNode reference = new ObjectMapper()
                .readTree(folder.resolve(example.key() + ".reference.json").toFile());
        Model model = new Model();
        Var[] effects = example.write(model, example.data(folder));
        Objective objective = model.objective(Kernels.auto());
        assertThat(objective.randomEffectStarts())
                .hasSize(reference.get("n_random").asInt());
        assertStart(objective, reference.get("start"));

        Fit fit = objective.minimise(objective.search());
        JsonNode optimum = reference.get("optimum");
        assertThat(fit.converged()).isTrue();
        assertThat(fit.objective()).isCloseTo(optimum.get("objective").asDouble(), within(1e-5));
        double[][] covariance = fit.covariance();
        double[] errors = new double[covariance.length];
        Arrays.setAll(errors, j -> Math.sqrt(covariance[j][j]));
        assertEstimates(fit.parameters(), errors, optimum.get("parameters"));
        Var[] firstSix = Arrays.copyOf(effects, 6);
        assertEstimates(fit.values().get(firstSix), fit.standardErrors(firstSix), optimum.get("random"));
    }

    private static void assertStart(Objective objective, JsonNode start) {
        double[] at = objective.start();
        double[] u = objective.randomEffectStarts();
        double[] gradient = new double[at.length];
        assertThat(at).containsExactly(numbers(start.get("values")), within(1e-14));
        assertThat(objective.joint(at, u, gradient, new double[u.length]))
                .isCloseTo(start.get("joint_objective").asDouble(), withinPercentage(1e-8));
        double value = start.get("objective").asDouble();
        assertThat(objective.evaluate(at, gradient)).isCloseTo(value, within(1e-6 + 1e-9 * Math.abs(value)));
        double[] slopes = numbers(start.get("gradient"));
        for (int j = 0; j < at.length; j++) {
            assertThat(gradient[j]).as("gradient " + j).isCloseTo(slopes[j], withinPercentage(1e-3));
        }
    }

    private static void assertEstimates(double[] estimates, double[] errors, JsonNode wanted) {
        assertThat(estimates).hasSize(wanted.size());
        int j = 0;
        for (JsonNode one : wanted) {
            double se = one.get("se").asDouble();
            assertThat(estimates[j])
                    .as("estimate " + j)
                    .isCloseTo(one.get("estimate").asDouble(), within(0.001 * se));
            assertThat(errors[j]).as("se " + j).isCloseTo(se, withinPercentage(1));
            j++;
        }
    }

    private static double[] numbers(JsonNode byName) {
        List<Double> numbers = new ArrayList<>();
        byName.forEach(number -> numbers.add(number.asDouble()));
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
