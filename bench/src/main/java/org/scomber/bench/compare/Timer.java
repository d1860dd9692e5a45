package org.scomber.bench.compare;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.Study;
import org.scomber.StudyPlan;
import org.scomber.ad.Fit;
import org.scomber.ad.Model;
import org.scomber.ad.Objective;
import org.scomber.ad.Var;
import org.scomber.bench.Workloads;
import org.scomber.internal.study.Experiment;
import org.scomber.validation.tmb.Columns;
import org.scomber.validation.tmb.TmbExample;

/**
 * scomber's side of the warm timings, in a JVM of its own. It reads requests of tab-separated words, and answers each
 * with {@code {"value": ..., "objective": ...}}. The first request of each kind for a case is also run, untimed, to warm up.
 */
public final class Timer {
    private static final double SECONDS = 0.7;
    private static final double FIRST_WARM_UP_SECONDS = 6;

    private final Options options;
    private double objective = Double.NaN;

    private Timer(Options options) {
        this.options = options;
    }

    /** Takes {@code vector} or {@code scalar}. */
    public static void main(String[] arguments) throws IOException {
        Timer timer = new Timer(Workloads.oneThread(arguments[0]));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Set<String> warm = new HashSet<>();
        for (String request = in.readLine(); request != null; request = in.readLine()) {
            String[] words = request.split("\t", -1);
            if (!words[0].equals("threads") && warm.add(request)) {
                long began = System.nanoTime();
                do {
                    timer.measure(words);
                } while (System.nanoTime() - began < 1e9 * (warm.size() == 1 ? FIRST_WARM_UP_SECONDS : 1));
            }
            System.out.println(Json.write(Map.of("value", timer.measure(words), "objective", timer.objective)));
        }
    }

    private double measure(String[] words) {
        Path path = Path.of(words[1]);
        return switch (words[0]) {
            case "fit" -> fit(Case.load(path));
            case "replicate" -> replicate(path);
            case "gradient" -> gradient(path);
            case "threads" -> gainOfTwoThreads(path);
            default -> example(TmbExample.valueOf(words[0]), path);
        };
    }

    /** Everything after the files are read: recording, compiling, the search, the Hessian and all standard errors. */
    private double fit(Case source) {
        return meanSeconds(i -> {
            objective = Assessment.fit(source, options).result().objective();
            return objective;
        });
    }

    private double replicate(Path file) {
        Experiment.Worker worker = Experiment.of(Workloads.fitted(file, options), true, 1);
        return meanSeconds(i -> worker.replicate(i + 1).objective());
    }

    private double gradient(Path file) {
        Workloads.Gradients gradients = new Workloads.Gradients(Workloads.fitted(file, options));
        return meanSeconds(i -> gradients.next());
    }

    /** A whole self-test, of so many replicates that one thread takes about two seconds. */
    private double gainOfTwoThreads(Path file) {
        Case source = Case.load(file);
        List<Assessment> fits = List.of(Assessment.fit(source, options));
        int replicates = 2 * (int) Math.ceil(1 / replicate(file));
        return study(source, fits, replicates, 1) / study(source, fits, replicates, 2);
    }

    private double study(Case source, List<Assessment> fits, int replicates, int threads) {
        long began = System.nanoTime();
        Study.run(StudyPlan.selfTest(List.of(source), replicates, 1), fits, options.withThreads(threads), row -> {});
        return (System.nanoTime() - began) / 1e9;
    }

    /** With the standard errors of the parameters and of all random effects, as TMB's sdreport has them. */
    private double example(TmbExample example, Path folder) {
        Columns data = example.data(folder);
        return meanSeconds(i -> {
            Model model = new Model();
            Var[] effects = example.write(model, data);
            Objective compiled = model.objective(options.kernels());
            Fit fit = compiled.minimise(compiled.search());
            objective = fit.objective();
            return fit.covariance()[0][0] + fit.standardErrors(effects)[0];
        });
    }

    /** The job's results are summed and looked at, so that the compiler cannot drop it. */
    private static double meanSeconds(IntToDoubleFunction job) {
        long began = System.nanoTime();
        double sum = 0;
        int count = 0;
        do {
            sum += job.applyAsDouble(count++);
        } while (System.nanoTime() - began < SECONDS * 1e9);
        return Double.isInfinite(sum) ? Double.NaN : (System.nanoTime() - began) / 1e9 / count;
    }
}
