package org.scomber.internal.scaa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scomber.Case;
import org.scomber.Evaluator;
import org.scomber.Options;
import org.scomber.Simulation;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Start;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Document;

/** Starts from which one plain search goes wrong, as each test first shows. */
class SecondTriesTest {
    private static final Path EXAMPLE = Path.of("../data/scaa/case.toml");
    private static final Options OPTIONS = Options.defaults();

    @Test
    void aSearchThatStallsAtAKnifeEdgeIsTriedAgain() {
        StockModel model = new Definition(Document.load(EXAMPLE)).build(OPTIONS);
        Start edge = Start.given(Map.of("spread[gillnet]", 1e-3, "a50[gillnet]", 0.5));
        double best = model.fit(Start.OWN).fit().objective();
        assertThat(model.objective().minimise(edge.search(model)).objective()).isGreaterThan(best + 1);
        assertThat(model.specification().minimise(model, edge.search(model)).objective())
                .isCloseTo(best, within(1e-6));
    }

    @Test
    void remlIsEvaluatedAndSimulatedFromStartsThatItsInnerSearchCannotLeave() {
        Map<String, Object> reml = Map.of("estimation", "reml", "random_effects", "recruitment");
        Map<String, Object> far = Map.of("parameters", Map.of("n_initial", Map.of("start", 1)));
        Map<String, Double> at = Map.of("sigma_recruitment", 0.5);
        StockModel cold = new Definition(Document.load(EXAMPLE).with(reml).with(far)).build(OPTIONS);
        assertThat(cold.objective().evaluate(new double[] {Math.log(0.5)}, new double[1]))
                .isNaN();

        Case near = Case.load(EXAMPLE).with(reml);
        assertThat(objective(near.with(far), at)).isCloseTo(objective(near, at), within(1e-6));
        assertThat(trueNumbers(near.with(far), at)).isCloseTo(trueNumbers(near, at), within(0.1));
    }

    private static double objective(Case source, Map<String, Double> at) {
        return Evaluator.of(source, OPTIONS)
                .evaluate(at, Evaluator.Scale.NATURAL)
                .objective();
    }

    private static double trueNumbers(Case source, Map<String, Double> at) {
        Simulation.Request first = new Simulation.Request(Simulation.Kind.CONDITIONAL, 1);
        return Simulation.of(source, at, "at", first, OPTIONS).parameters().getOrDefault("n_initial[1]", Double.NaN);
    }
}
