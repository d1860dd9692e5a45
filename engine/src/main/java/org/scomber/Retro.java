package org.scomber;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.Parallel;
import org.scomber.internal.Statistics;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Reporter;
import org.scomber.internal.fit.Start;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Scope;

/**
 * A retrospective analysis: the case fitted again without its last year, its last two, and so on.
 *
 * @param converged whether the full fit did
 * @param reason why it did not
 * @param warnings those of the full fit, and then those of the peels
 * @param mohnRho for {@code ssb}, {@code recruitment}, {@code biomass} and {@code f}: the mean over converged peels of
 *     (the peel's estimate in its last year) / (the full fit's for that year) - 1; NaN if none converged
 * @param peels the shortest last
 */
public record Retro(
        boolean converged,
        @Nullable String reason,
        List<String> warnings,
        Map<String, Double> mohnRho,
        List<Peel> peels)
        implements Versioned {
    /** The number of peels that is usual. */
    public static final int DEFAULT_PEELS = 5;

    /**
     * One fit that ends early. If its data could not be fitted at all, its maps are empty.
     *
     * @param reason why it did not converge, or could not be fitted
     * @param notes what went with its years, such as an index, and which of its estimates are at a bound
     * @param relativeError its terms of Mohn's rho
     */
    public record Peel(
            int lastYear,
            boolean converged,
            @Nullable String reason,
            double objective,
            List<String> notes,
            Map<String, Double> relativeError,
            Map<String, FitResult.Estimate> parameters,
            Map<String, Series> series) {}

    /** With {@link #DEFAULT_PEELS} peels. */
    public static Retro of(Assessment assessment) {
        return of(assessment, DEFAULT_PEELS);
    }

    /**
     * Fits the peels in parallel, each starting from the full fit. One that fails is flagged and left out of rho.
     *
     * @throws InputException unless there is at least 1 peel, and the case has more years than peels
     */
    public static Retro of(Assessment assessment, int peels) {
        Span years = assessment.fitted.model().specification().years();
        if (peels < 1 || peels >= years.count()) {
            throw new InputException(
                    assessment.source().name() + ", peels",
                    "the number of peels is " + peels + ", and the case has " + years.count() + " years",
                    "Ask for at least 1 peel, and for few enough to leave years to fit");
        }
        Start start;
        synchronized (assessment.fitted) {
            start = assessment.fitted.converged() ? Start.from(assessment.fitted) : Start.OWN;
        }
        List<Peel> fits = Parallel.map("peels", peels, assessment.options(), i -> peel(assessment, start, i + 1));
        FitResult full = assessment.result();
        return new Retro(full.converged(), full.reason(), warnings(full, fits), mohnRho(fits), fits);
    }

    private static Peel peel(Assessment assessment, Start start, int cut) {
        StockModel whole = assessment.fitted.model();
        int lastYear = whole.specification().years().last() - cut;
        StockModel model;
        try {
            model = whole.definition().build(Scope.peeled(cut), assessment.options());
        } catch (InputException e) {
            String faults = e.faults().stream()
                    .map(fault -> fault.place() + ": " + fault.cause() + ".")
                    .collect(Collectors.joining(" "));
            return new Peel(lastYear, false, faults, Double.NaN, List.of(), Map.of(), Map.of(), Map.of());
        }
        Fitted fitted = model.fit(start);
        List<String> notes = fitted.warnings();
        notes.removeAll(assessment.result().warnings());
        Map<String, Series> series =
                Reporter.series(fitted, model.specification().biasCorrect());
        Map<String, Double> errors = new LinkedHashMap<>();
        for (String name : Series.STANDARD) {
            double full = assessment.result().series(name).in(lastYear);
            errors.put(name, Objects.requireNonNull(series.get(name)).in(lastYear) / full - 1);
        }
        return new Peel(
                lastYear,
                fitted.converged(),
                fitted.verdict().reason(),
                fitted.fit().objective(),
                notes,
                errors,
                Reporter.parameters(fitted),
                series);
    }

    private static Map<String, Double> mohnRho(List<Peel> peels) {
        Map<String, Double> rho = new LinkedHashMap<>();
        for (String name : Series.STANDARD) {
            double[] errors = peels.stream()
                    .filter(Peel::converged)
                    .mapToDouble(peel -> peel.relativeError().getOrDefault(name, Double.NaN))
                    .toArray();
            rho.put(name, Statistics.mean(errors));
        }
        return rho;
    }

    private static List<String> warnings(FitResult full, List<Peel> peels) {
        List<String> warnings = new ArrayList<>(full.warnings());
        Map<String, List<Integer>> yearsOfNote = new LinkedHashMap<>();
        for (Peel peel : peels) {
            if (!peel.converged()) {
                warnings.add("The peel to " + peel.lastYear()
                        + (peel.series().isEmpty() ? " cannot be fitted" : " did not converge")
                        + ", and is left out of Mohn's rho. " + peel.reason());
            }
            for (String note : peel.notes()) {
                yearsOfNote.computeIfAbsent(note, unused -> new ArrayList<>()).add(0, peel.lastYear());
            }
        }
        merged(yearsOfNote)
                .forEach((note, years) ->
                        warnings.add((years.size() == 1 ? "Peel to " : "Peels to ") + Words.runs(years) + ": " + note));
        return warnings;
    }

    /** Notes that differ only in naming their own peel's last year become one. */
    private static Map<String, List<Integer>> merged(Map<String, List<Integer>> yearsOfNote) {
        Map<String, List<String>> alike = new LinkedHashMap<>();
        yearsOfNote.forEach((note, years) -> {
            String general =
                    years.size() == 1 ? note.replaceAll(" " + years.get(0) + "\\b", " the peel's last year") : note;
            alike.computeIfAbsent(general, unused -> new ArrayList<>()).add(note);
        });
        Map<String, List<Integer>> merged = new LinkedHashMap<>();
        alike.forEach((general, notes) -> merged.put(
                notes.size() == 1 ? notes.get(0) : general,
                notes.stream()
                        .flatMap(note -> yearsOfNote.getOrDefault(note, List.of()).stream())
                        .sorted()
                        .toList()));
        return merged;
    }
}
