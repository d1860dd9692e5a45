package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.scomber.Diagnostics;
import org.scomber.Diagnostics.Check;
import org.scomber.Diagnostics.Finding;
import org.scomber.Diagnostics.Settings;
import org.scomber.Diagnostics.Verdict;
import org.scomber.FitResult;
import org.scomber.Options;
import org.scomber.internal.Parallel;

/** Runs the jobs of all the checks on one set of threads, and keeps a failure to its own check. */
public final class Checks {
    private Checks() {}

    public static Diagnostics run(Baseline baseline, Settings settings) {
        Map<Check, Plan> plans = new EnumMap<>(Check.class);
        for (Check check : settings.checks()) {
            plans.put(check, plan(check, baseline, settings));
        }
        return run(plans, baseline.result(), baseline.model().options());
    }

    private static Plan plan(Check check, Baseline baseline, Settings settings) {
        if (Double.isNaN(baseline.objective())) {
            return Plan.skipped("The fit has no objective, so there is nothing to check.");
        }
        if (baseline.observations().isEmpty()) {
            return Plan.skipped("The case is not fitted to any observations.");
        }
        return switch (check) {
            case RESIDUALS -> new ResidualPlan(baseline, settings.seed());
            case PROFILES -> ProfilePlan.of(baseline, settings.parameters());
            case JITTER -> JitterPlan.of(baseline, settings.jitters(), settings.seed());
            case LEAVE_ONE_OUT -> LeaveOneOutPlan.of(baseline);
            case HINDCAST -> HindcastPlan.of(baseline, settings.peels());
            case LAPLACE_CHECK -> LaplacePlan.of(baseline, settings.seed());
        };
    }

    static Diagnostics run(Map<Check, Plan> plans, FitResult fit, Options options) {
        List<Check> owners = new ArrayList<>();
        List<Runnable> jobs = new ArrayList<>();
        plans.forEach((check, plan) -> plan.jobs().forEach(job -> {
            owners.add(check);
            jobs.add(job);
        }));
        List<String> failures = Parallel.map("checks", jobs.size(), options, i -> attempt(jobs.get(i)));
        Map<Check, Finding> findings = new EnumMap<>(Check.class);
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>(fit.warnings());
        plans.forEach((check, plan) -> {
            Conclusion conclusion = IntStream.range(0, jobs.size())
                    .filter(i -> owners.get(i) == check && !failures.get(i).isEmpty())
                    .mapToObj(i -> Conclusion.failed(check, failures.get(i)))
                    .findFirst()
                    .orElseGet(() -> conclude(check, plan));
            findings.put(check, conclusion.finding());
            verdicts.put(check.key(), conclusion.verdict());
            warnings.addAll(conclusion.warnings());
        });
        return new Diagnostics(
                fit.converged(),
                fit.reason(),
                findings.get(Check.RESIDUALS),
                findings.get(Check.PROFILES),
                findings.get(Check.JITTER),
                findings.get(Check.LEAVE_ONE_OUT),
                findings.get(Check.HINDCAST),
                findings.get(Check.LAPLACE_CHECK),
                verdicts,
                warnings);
    }

    /** Why the job failed, or nothing. */
    private static String attempt(Runnable job) {
        try {
            job.run();
            return "";
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return why(e);
        }
    }

    private static Conclusion conclude(Check check, Plan plan) {
        try {
            return plan.conclude();
        } catch (RuntimeException e) {
            return Conclusion.failed(check, why(e));
        }
    }

    private static String why(RuntimeException failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
