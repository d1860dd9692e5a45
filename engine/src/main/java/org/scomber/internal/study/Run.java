package org.scomber.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scomber.FitResult;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.Simulation;
import org.scomber.Study;
import org.scomber.internal.Parallel;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.simulation.Draw;
import org.scomber.internal.study.Experiment.Member;

/** One run of a study: the fits that are missing, and then the summary, which holds one pair's fits at a time. */
public final class Run {
    /** The share of the heap that fits may fill, when there is no folder for them. */
    private static final double USABLE_HEAP = 0.7;
    /** What a fit takes in memory beyond its record. */
    private static final int OVERHEAD_BYTES = 200;

    private record Job(int truth, int number, int[] fitted) {}

    private final Design design;
    private final List<Member> members;
    private final Options options;
    private final int[] numbers;
    private final List<String> warnings = new ArrayList<>();

    public Run(Design design, List<Member> members, Options options) {
        this.design = design;
        this.members = members;
        this.options = options;
        this.numbers = design.share().numbers(design.replicates());
    }

    public Study study(Consumer<Study.Replicate> table) {
        members.forEach(this::warnOf);
        if (members.stream().anyMatch(member -> Double.isNaN(member.objective()))) {
            warnings.add("No replicate was run, as a case has no estimates to simulate from.");
            return result(0, List.of());
        }
        Experiment experiment = new Experiment(
                members, design.isCrossTest(), design.draw() == Simulation.Kind.CONDITIONAL, design.seed());
        checkMemory(experiment);
        try (Store store = design.openStore()) {
            warnings.addAll(store.warnings());
            int run = fitMissing(experiment, store);
            boolean contested = design.isCrossTest() && areComparable(experiment);
            List<Study.Pair> pairs = new ArrayList<>();
            for (int truth = 0; truth < members.size(); truth++) {
                pairs.addAll(summarise(experiment, store, truth, contested, table));
            }
            pairs.forEach(this::warnOfFailures);
            return result(run, pairs);
        }
    }

    private void warnOf(Member member) {
        List<String> ofReading = member.truth().model().warnings();
        for (String warning : member.warnings()) {
            boolean namesItsFile = members.size() == 1 || ofReading.contains(warning);
            warnings.add(namesItsFile ? warning : member.name() + ": " + warning);
        }
        warnings.addAll(member.truth().warnings(design.draw() == Simulation.Kind.CONDITIONAL));
    }

    private void warnOfFailures(Study.Pair pair) {
        if (pair.converged() < pair.replicates()) {
            String data = pair.truth().equals(pair.fitted()) ? "its own simulated data" : "the data of " + pair.truth();
            warnings.add(pair.fitted() + ": " + (pair.replicates() - pair.converged()) + " of " + pair.replicates()
                    + " fits to " + data + " did not converge, and are left out of the summaries.");
        }
    }

    private void checkMemory(Experiment experiment) {
        long all = 0;
        long largestPair = 0;
        for (int truth = 0; truth < members.size(); truth++) {
            for (int fitted : design.fittedTo(truth)) {
                Layout layout = experiment.pairing(truth, fitted).layout();
                long pair = (long) numbers.length
                        * (Refit.bytes(layout.parameters().size(), layout.seriesValues()) + OVERHEAD_BYTES);
                all += design.folder() == null ? pair : (long) numbers.length * OVERHEAD_BYTES;
                largestPair = Math.max(largestPair, pair);
            }
        }
        if (all + largestPair > USABLE_HEAP * Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    "replicates",
                    "the fits of this study need " + ((all + largestPair) >> 20)
                            + " MB, which Java's heap cannot spare",
                    (design.folder() == null ? "Keep them on disk with --out DIR" : "Run fewer replicates")
                            + ", or raise the heap with -Xmx");
        }
    }

    /** Returns how many fits there were to do. */
    private int fitMissing(Experiment experiment, Store store) {
        List<Job> jobs = new ArrayList<>();
        for (int truth = 0; truth < members.size(); truth++) {
            for (int number : numbers) {
                int[] missing = design.missing(store, truth, number);
                if (missing.length > 0) {
                    jobs.add(new Job(truth, number, missing));
                }
            }
        }
        List<Integer> counts = Parallel.mapWithWorkers("replicates", jobs.size(), options, () -> {
            Experiment.Worker worker = experiment.worker();
            return i -> run(jobs.get(i), worker, store);
        });
        return counts.stream().mapToInt(Integer::intValue).sum();
    }

    private static int run(Job job, Experiment.Worker worker, Store store) {
        Draw draw = worker.draw(job.truth(), job.number());
        for (int fitted : job.fitted()) {
            Refit refit = worker.fit(draw, job.truth(), fitted);
            store.put(new Store.Key(job.truth(), fitted, job.number()), refit.encode());
        }
        return job.fitted().length;
    }

    private boolean areComparable(Experiment experiment) {
        StockModel first = members.get(0).truth().model();
        for (int i = 0; i < members.size(); i++) {
            StockModel model = members.get(i).truth().model();
            boolean alike = model.definition().family() == first.definition().family()
                    && experiment.pairing(0, i).hasSameData();
            String why = alike
                    ? model.specification().whyNotComparable()
                    : "its likelihood is not of the same observations as that of "
                            + members.get(0).name();
            if (why != null) {
                warnings.add("The lowest AIC is not counted, because of "
                        + members.get(i).name() + ": " + why + (why.endsWith(".") ? "" : "."));
                return false;
            }
        }
        return true;
    }

    private List<Study.Pair> summarise(
            Experiment experiment, Store store, int truth, boolean contested, Consumer<Study.Replicate> table) {
        Contest contest = new Contest(numbers.length);
        Map<Integer, Study.Pair> pairs = new LinkedHashMap<>();
        for (int fitted : design.fittedTo(truth)) {
            Layout layout = experiment.pairing(truth, fitted).layout();
            List<Refit> converged = new ArrayList<>();
            for (int i = 0; i < numbers.length; i++) {
                options.checkCancelled();
                Store.Key key = new Store.Key(truth, fitted, numbers[i]);
                Refit refit = Refit.decode(store.get(key));
                table.accept(row(key, layout, refit));
                contest.enter(i, fitted, refit);
                if (refit.converged()) {
                    converged.add(refit);
                }
            }
            pairs.put(fitted, pair(members.get(truth), members.get(fitted), layout, converged));
        }
        if (contested) {
            pairs.replaceAll((fitted, pair) -> withWins(pair, contest.wins(fitted, false), contest.wins(fitted, true)));
        }
        return List.copyOf(pairs.values());
    }

    private Study.Pair pair(Member truth, Member fitted, Layout layout, List<Refit> converged) {
        Summary summary = new Summary(layout, converged);
        return new Study.Pair(
                truth.name(),
                fitted.name(),
                numbers.length,
                converged.size(),
                (int) converged.stream().filter(Refit::isAtBound).count(),
                null,
                null,
                summary.parameters(truth.truth().parameters()),
                summary.series(options));
    }

    private static Study.Pair withWins(Study.Pair pair, int wins, int winsIfAllConverged) {
        return new Study.Pair(
                pair.truth(),
                pair.fitted(),
                pair.replicates(),
                pair.converged(),
                pair.atBound(),
                wins,
                winsIfAllConverged,
                pair.parameters(),
                pair.series());
    }

    private Study.Replicate row(Store.Key key, Layout layout, Refit refit) {
        Map<String, FitResult.Estimate> parameters = new LinkedHashMap<>();
        for (int j = 0; j < layout.parameters().size(); j++) {
            String bound = refit.bounds()[j] == 0 ? null : refit.bounds()[j] < 0 ? "lower" : "upper";
            parameters.put(
                    layout.parameters().get(j).name(),
                    new FitResult.Estimate(refit.estimates()[j], refit.errors()[j], bound, null, null));
        }
        return new Study.Replicate(
                members.get(key.truth()).name(),
                members.get(key.fitted()).name(),
                key.number(),
                refit.reason(),
                refit.objective(),
                refit.aic(),
                refit.maxGradient(),
                parameters);
    }

    private Study result(int fitsRun, List<Study.Pair> pairs) {
        String reason = firstReason();
        return new Study(
                design.kind(),
                design.draw(),
                design.seed(),
                design.share().count() == 1 ? null : design.share().toString(),
                reason == null,
                reason,
                warnings.stream().distinct().toList(),
                pairs.size() * numbers.length,
                fitsRun,
                pairs);
    }

    private @Nullable String firstReason() {
        for (Member member : members) {
            if (member.reason() != null) {
                return member.name() + ": " + member.reason();
            }
        }
        return null;
    }
}
