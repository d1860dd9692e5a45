package org.scomber.internal.vpa;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scomber.FitResult;
import org.scomber.Options;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.ad.Var;
import org.scomber.internal.biology.AgeStructured;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.fit.Verdict;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Tables;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.ExactData;
import org.scomber.internal.model.Scope;
import org.scomber.internal.model.Source;

/**
 * The settings and data of a virtual population analysis, whose equations are in {@link VpaModel}.
 *
 * @param exactSources the catch at age of each fleet
 */
public record VpaCase(
        Stock stock,
        Span fbarAges,
        TerminalF terminal,
        Tuning tuning,
        List<Source> exactSources,
        LambdaChoice lambdaChoice,
        ResidualBootstrap bootstrap)
        implements AgeStructured, ExactData {
    /** A terminal F above this has run away. */
    static final double HIGHEST_F = 10;

    public static VpaCase read(Section root, Scope scope) {
        Tables tables = root.choice("table_layout", Tables.CONTRACT);
        Section keys = root.section("stock");
        Section vpa = root.section("vpa");
        Stock stock = Stock.read(keys, scope, tables, 3);
        // The whole case decides, so that leaving out the only index does not turn it into another model.
        boolean hasIndex = !Scope.WHOLE.indices(root).isEmpty();
        TerminalF.Kind kind = vpa.choice("terminal_f", hasIndex ? TerminalF.Kind.ALL_AGES : TerminalF.Kind.AVERAGE);
        TerminalF terminal = TerminalF.read(vpa, kind, Catches.read(root, tables, stock));
        Tuning tuning = Tuning.read(root, scope, tables, terminal);
        List<Source> catches = new ArrayList<>();
        for (Section fleet : root.entries("fleet")) {
            catches.add(Source.fleet(fleet.text("name"), "catch_at_age"));
        }
        return new VpaCase(
                stock,
                keys.span("fbar_ages", stock.ages(), stock.ages()),
                terminal,
                tuning,
                catches,
                LambdaChoice.read(vpa),
                ResidualBootstrap.read(vpa, kind != TerminalF.Kind.AVERAGE));
    }

    /** Whether indices decide the terminal F. */
    public boolean isTuned() {
        return terminal.kind() != TerminalF.Kind.AVERAGE;
    }

    @Override
    public int exactValuesInYear() {
        return stock.ages().count();
    }

    @Override
    public void describe(Description description) {
        new VpaModel(this, description).describe();
    }

    @Override
    public Definition settle(Definition definition, Options options) {
        return tuning.choosesLambda() ? lambdaChoice.settle(definition, options) : definition;
    }

    @Override
    public double[] approach(StockModel model, double[] start) {
        return isTuned() ? new ShortSearch(this, model, start).optimum() : start;
    }

    @Override
    public Fit minimise(StockModel model, Search search) {
        return isTuned() ? model.objective().minimise(search) : Untuned.solve(terminal, model, search);
    }

    @Override
    public Verdict judge(StockModel model, Fit fit) {
        return isTuned() ? TunedVerdict.of(this, model, fit) : Untuned.judge(terminal, model, fit);
    }

    @Override
    public double aic(Fit fit, int parameters) {
        return whyNotComparable() == null ? AgeStructured.super.aic(fit, parameters) : Double.NaN;
    }

    /** Least squares estimates the variance of an index value as L / n, and its objective is twice a log likelihood's. */
    @Override
    public double varianceScale(StockModel model, Fit fit) {
        if (!isTuned() || !tuning.isLeastSquares()) {
            return isTuned() ? 1 : Double.NaN;
        }
        Var penalty = model.description().penalties().get(VpaModel.PENALTY);
        double misfit = (fit.objective() - (penalty == null ? 0 : fit.estimate(penalty))) / (1 - tuning.lambda());
        return 2 * misfit / tuning.count();
    }

    @Override
    public FitResult complete(FitResult result, Fitted fitted, Options options) {
        return bootstrap.replicates() == 0 ? result : bootstrap.addTo(result, fitted, tuning, options);
    }

    @Override
    public String weightsInAic() {
        return tuning.weightsInWords();
    }

    @Override
    public @Nullable String whyNotComparable() {
        if (!isTuned()) {
            return "it has no AIC, as it is an untuned VPA";
        }
        if (tuning.isLeastSquares()) {
            return "it has no AIC, as it is fitted by least squares";
        }
        return tuning.lambda() > 0 ? "it has no AIC, as its lambda is above 0" : null;
    }
}
