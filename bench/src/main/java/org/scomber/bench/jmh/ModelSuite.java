package org.scomber.bench.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.FitResult;
import org.scomber.Options;
import org.scomber.bench.Workloads;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.study.Experiment;
import org.scomber.internal.study.Refit;

/** One gradient, a whole fit and a replicate of each example. For another case, pass {@code -p model=CASE.toml}. */
public class ModelSuite extends Suite {
    @Param({"sam", "length-age", "scaa", "length-cohort", "vpa"})
    public String model = "";

    private Options options;
    private Case source;
    private Workloads.Gradients gradients;
    private Experiment.Worker worker;
    private int replicates;

    @Setup
    public void build() {
        options = Workloads.oneThread(kernels);
        source = Case.load(Workloads.file(model));
        Fitted fitted = Workloads.fitted(Workloads.file(model), options);
        worker = Experiment.of(fitted, true, 1);
        gradients = new Workloads.Gradients(fitted);
    }

    @Benchmark
    public double gradient() {
        return gradients.next();
    }

    @Benchmark
    public FitResult fit() {
        return Assessment.fit(source, options).result();
    }

    @Benchmark
    public Refit replicate() {
        return worker.replicate(++replicates);
    }
}
