package org.scomber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scomber.Evaluator.Scale.NATURAL;
import static org.scomber.Evaluator.Scale.WORKING;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluatorTest {
    private static final Case SAM = Case.load(Path.of("../data/sam/case.toml"));

    private final Evaluator evaluator = Evaluator.of(SAM, Options.defaults());

    @ParameterizedTest
    @EnumSource
    void gradientsInTheParametersMatchFiniteDifferences(Evaluator.Scale scale) {
        Map<String, Double> at = evaluator.start(scale);
        double[] effects = evaluator.randomEffectStarts();
        Evaluation marginal = evaluator.evaluate(at, scale);
        JointDensity joint = evaluator.joint(at, effects, scale);

        at.forEach((name, value) -> {
            double step = scale == WORKING ? 1e-4 : 1e-4 * value;
            Map<String, Double> above = with(at, name, value + step);
            Map<String, Double> below = with(at, name, value - step);
            double rise = evaluator.evaluate(above, scale).objective()
                    - evaluator.evaluate(below, scale).objective();
            double jointRise = evaluator.joint(above, effects, scale).objective()
                    - evaluator.joint(below, effects, scale).objective();
            assertThat(2 * step * marginal.gradient().get(name)).as(name).isCloseTo(rise, within(1e-8));
            assertThat(2 * step * joint.gradient().get(name)).as(name).isCloseTo(jointRise, within(1e-8));
        });
    }

    @Test
    void theGradientInTheRandomEffectsMatchesFiniteDifferencesAndVanishesAtTheMode() {
        Map<String, Double> at = evaluator.start();
        double[] effects = evaluator.randomEffectStarts();
        double slope = evaluator.joint(at, effects, NATURAL).randomEffectGradient()[100];
        effects[100] += 1e-5;
        double above = evaluator.joint(at, effects, NATURAL).objective();
        effects[100] -= 2e-5;
        double below = evaluator.joint(at, effects, NATURAL).objective();

        assertThat(slope).isCloseTo((above - below) / 2e-5, withinPercentage(1e-3));
        assertThat(evaluator.joint(at, evaluator.mode(at, NATURAL), NATURAL).randomEffectGradient())
                .containsExactly(new double[effects.length], within(1e-6));
    }

    @Test
    void startsAndBoundsAreOnTheScaleAskedFor() {
        Case bounded = SAM.with(Map.of("parameters", Map.of("sigma_recruitment", Map.of("start", 0.5, "upper", 2))));
        Evaluator limited = Evaluator.of(bounded, Options.defaults());

        assertThat(limited.start(WORKING).get("sigma_recruitment")).isCloseTo(Math.log(0.5), within(1e-12));
        assertThat(limited.upper(WORKING).get("sigma_recruitment")).isCloseTo(Math.log(2), within(1e-12));
        assertThat(limited.upper(NATURAL).get("sigma_recruitment")).isCloseTo(2, within(1e-12));
        assertThat(limited.lower(NATURAL).get("q[eggs]")).isZero();
        assertThat(limited.toNatural(limited.start(WORKING), WORKING).get("sigma_recruitment"))
                .isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aBadPointIsRefusedInWords() {
        Map<String, Double> at = evaluator.start(WORKING);

        assertThatThrownBy(() -> evaluator.evaluate(with(at, "alpa", 1), WORKING))
                .hasMessageContaining("alpha");
        assertThatThrownBy(() -> evaluator.evaluate(Map.of(), WORKING)).hasMessageContaining("no value for this");
        assertThatThrownBy(() -> evaluator.joint(at, new double[1], WORKING)).hasMessageContaining("random effects");
        assertThatThrownBy(() ->
                        evaluator.joint(with(at, "sigma_recruitment", -1e4), evaluator.randomEffectStarts(), WORKING))
                .hasMessageContaining("overflows");
    }

    private static Map<String, Double> with(Map<String, Double> at, String name, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(at);
        changed.put(name, value);
        return changed;
    }
}
