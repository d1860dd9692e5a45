package org.scomber;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The whole job of {@code scomber report}, with each part under the name of its command. A part that could not be done is
 * null, and the rest are still there.
 *
 * @param converged whether the fit did
 * @param reason why it did not
 * @param warnings those of every part, once each
 * @param failed why each part that is null could not be done, by its name
 */
public record Review(
        boolean converged,
        @Nullable String reason,
        List<String> warnings,
        Map<String, String> failed,
        FitResult fit,
        @Nullable Retro retro,
        @Nullable Diagnostics diagnose,
        @Nullable ReferencePoints refpoints,
        @Nullable Projection project)
        implements Versioned {

    /** Every part, with the default settings. */
    public static Review of(Assessment assessment) {
        return of(assessment, Diagnostics.Settings.defaults());
    }

    /** Every part. The retrospective analysis has as many peels as the hindcast of these settings. */
    public static Review of(Assessment assessment, Diagnostics.Settings settings) {
        Map<String, String> failed = new LinkedHashMap<>();
        Retro retro = attempt("retro", () -> Retro.of(assessment, settings.peels()), failed);
        Diagnostics diagnostics = attempt("diagnose", () -> Diagnostics.of(assessment, settings), failed);
        ReferencePoints points = attempt("refpoints", () -> ReferencePoints.of(assessment), failed);
        Projection projection = attempt("project", () -> Projection.of(assessment), failed);
        FitResult fit = assessment.result();
        List<String> warnings = new ArrayList<>(fit.warnings());
        failed.forEach((part, why) -> warnings.add(part + " could not be done. " + why));
        warnings.addAll(points == null ? List.of() : points.warnings());
        warnings.addAll(projection == null ? List.of() : projection.warnings());
        warnings.addAll(retro == null ? List.of() : retro.warnings());
        warnings.addAll(diagnostics == null ? List.of() : diagnostics.warnings());
        return new Review(
                fit.converged(),
                fit.reason(),
                warnings.stream().distinct().toList(),
                failed,
                fit,
                retro,
                diagnostics,
                points,
                projection);
    }

    private static <T> @Nullable T attempt(String part, Supplier<T> work, Map<String, String> failed) {
        try {
            return work.get();
        } catch (CancellationException e) {
            throw e;
        } catch (InputException e) {
            failed.put(
                    part,
                    e.faults().stream()
                            .map(fault -> fault.toString().replace("\n  ", " "))
                            .collect(Collectors.joining(" ")));
        } catch (RuntimeException e) {
            failed.put(part, "This is a fault in scomber, not in the case: " + e);
        }
        return null;
    }
}
