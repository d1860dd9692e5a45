package org.scomber.internal.diagnostics;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.scomber.Options;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Reporter;
import org.scomber.internal.fit.Start;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Document;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Source;

/** Small models with known answers, written straight into a description. */
final class Toys {
    static final Source SURVEY = Source.index("survey", "data");

    private Toys() {}

    static Description blank() {
        return new Description(Document.of(Map.of(), "toy", Path.of(".")).read().section("parameters"));
    }

    /** Fits a toy, which borrows an example's definition for what a check does not read. */
    static Baseline fitted(Description toy) {
        Definition example = new Definition(Document.load(Path.of("../data/sam/case.toml")));
        Options options = Options.defaults().withThreads(1);
        toy.addProcessesAndPenalties();
        toy.observations().forEach(observed -> toy.model().add(observed.term()));
        StockModel model = new StockModel(
                example, example.specification(), toy, List.of(), toy.model().objective(options.kernels()), options);
        Fitted fitted = model.fit(Start.OWN);
        return Baseline.of(fitted, Reporter.result(fitted), model.copy());
    }

    static Conclusion run(Plan plan) {
        plan.jobs().forEach(Runnable::run);
        return plan.conclude();
    }
}
