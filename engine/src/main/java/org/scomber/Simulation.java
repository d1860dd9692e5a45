package org.scomber;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Span;
import org.scomber.internal.simulation.CaseFiles;
import org.scomber.internal.simulation.Draw;
import org.scomber.internal.simulation.SimulatedTables;
import org.scomber.internal.simulation.Truth;

/**
 * One simulated data set, as a complete case, and the truth behind it.
 *
 * @param replicate its number: a study of the same case, seed and kind of draw has these data under that number
 * @param converged whether the fit that gave the truth did; null if the truth was given without one
 * @param reason why it did not
 * @param parameters the true value of every parameter, held ones too
 * @param series the true {@code ssb}, {@code recruitment}, {@code biomass}, {@code f}, and any that the family adds
 * @param atAge the true {@code n} and {@code f}
 * @param simulatedCase the keys of the case with its tables written out, as {@link Case#of} takes them
 */
public record Simulation(
        String model,
        long seed,
        int replicate,
        Kind draw,
        @Nullable Boolean converged,
        @Nullable String reason,
        List<String> warnings,
        Map<String, Double> parameters,
        Map<String, TrueSeries> series,
        Map<String, TrueAtAge> atAge,
        Map<String, Object> simulatedCase)
        implements Versioned {

    /** What is drawn. */
    public enum Kind {
        /** New observations around the fitted states. */
        CONDITIONAL,
        /** New states from the model's processes, and then new observations. */
        UNCONDITIONAL
    }

    /** A true quantity by year. */
    public record TrueSeries(int[] year, double[] value) {}

    /** A true quantity by year and age, with a row a year. */
    public record TrueAtAge(int[] year, int[] age, double[][] value) {}

    /**
     * Which data set to draw.
     *
     * @param replicate from 1
     */
    public record Request(Kind draw, long seed, int replicate) {
        /** Refuses a number below 1. */
        public Request {
            if (replicate < 1) {
                throw new InputException("replicate", "the number is " + replicate, "Give 1 or more");
            }
        }

        /** The first data set of a seed. */
        public Request(Kind draw, long seed) {
            this(draw, seed, 1);
        }
    }

    /** Draws at a fit's estimates. */
    public static Simulation of(Assessment assessment, Request request) {
        return of(assessment, Map.of(), "the true values", request);
    }

    /**
     * Draws at a fit's estimates, with other values for some parameters, which may be held ones.
     *
     * @param origin what to call those values in an error
     * @throws InputException if a name is unknown, a value is out of range, or the fit has no estimates
     */
    public static Simulation of(Assessment assessment, Map<String, Double> changes, String origin, Request request) {
        if (Double.isNaN(assessment.result().objective())) {
            throw new InputException(
                    assessment.source().name(),
                    "the fit found no estimates to simulate from",
                    "Run scomber fit to see why, or give the true values");
        }
        Truth truth;
        synchronized (assessment.fitted) {
            truth = changes.isEmpty()
                    ? Truth.of(assessment.fitted, assessment.options())
                    : Truth.changed(assessment.fitted, changes, origin, assessment.options());
        }
        return of(truth, request, assessment.result(), assessment.result().warnings());
    }

    /**
     * Draws at given values, with no fit. The states are those that the case's own data make most likely there.
     *
     * @param values on the natural scale, for every free parameter and for any held one that is to change
     * @param origin what to call those values in an error, such as their file
     * @throws InputException if a value is missing, unknown or out of range
     */
    public static Simulation of(
            Case source, Map<String, Double> values, String origin, Request request, Options options) {
        return of(
                Truth.given(source.definition.settled(options), values, origin, options),
                request,
                null,
                source.warnings());
    }

    private static Simulation of(Truth truth, Request request, @Nullable FitResult fit, List<String> caseWarnings) {
        StockModel model = truth.model();
        String name = model.definition().document().name();
        List<String> warnings = new ArrayList<>(caseWarnings);
        boolean conditional =
                request.draw() == Kind.CONDITIONAL || !truth.simulator().hasProcess();
        warnings.addAll(truth.warnings(request.draw() == Kind.CONDITIONAL));
        Draw draw = truth.simulator().replicate(conditional, request.seed(), request.replicate());
        if (!draw.isFinite()) {
            throw new InputException(
                    name,
                    "the simulated stock died out or grew past any number",
                    "Try another seed, a conditional draw or smaller sigmas");
        }
        Map<String, Object> keys = SimulatedTables.of(truth.prepared(model.definition()), draw);
        keys.put("title", "Simulated from " + model.definition().title());
        return new Simulation(
                model.definition().family().key(),
                request.seed(),
                request.replicate(),
                conditional ? Kind.CONDITIONAL : Kind.UNCONDITIONAL,
                fit == null ? null : fit.converged(),
                fit == null ? null : fit.reason(),
                warnings,
                truth.parameters(),
                series(draw),
                atAge(model, draw),
                keys);
    }

    private static Map<String, TrueSeries> series(Draw draw) {
        Map<String, TrueSeries> series = new LinkedHashMap<>();
        draw.description().series().forEach((name, yearly) -> {
            Span years = new Span(yearly.firstYear(), yearly.firstYear() + yearly.values().length - 1);
            series.put(name, new TrueSeries(years.toArray(), draw.truth().get(yearly.values())));
        });
        return series;
    }

    private static Map<String, TrueAtAge> atAge(StockModel model, Draw draw) {
        int[] years = model.specification().years().toArray();
        int[] ages = model.specification().ages().toArray();
        Map<String, TrueAtAge> atAge = new LinkedHashMap<>();
        draw.description().atAge().forEach((name, table) -> {
            double[][] values = Arrays.stream(table).map(draw.truth()::get).toArray(double[][]::new);
            atAge.put(name, new TrueAtAge(years, ages, values));
        });
        return atAge;
    }

    /** The simulated case, ready to fit. */
    public Case toCase() {
        return Case.of(simulatedCase, Path.of(""));
    }

    /** The text of case.toml, its tables and truth.json, by name. */
    public Map<String, String> files() {
        Map<String, String> files = CaseFiles.of(
                simulatedCase,
                CaseFiles.LABEL + " (seed " + seed + ", replicate " + replicate + "). These are not real data.\n"
                        + "The true values are in truth.json.");
        Map<String, Object> truth = new LinkedHashMap<>();
        truth.put("seed", seed);
        truth.put("replicate", replicate);
        truth.put("draw", draw);
        truth.put("parameters", parameters);
        truth.put("series", series);
        truth.put("at_age", atAge);
        truth.put("format_version", Json.FORMAT_VERSION);
        files.put("truth.json", Json.write(truth) + "\n");
        return files;
    }
}
