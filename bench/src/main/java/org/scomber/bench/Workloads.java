package org.scomber.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.scomber.Options;
import org.scomber.ad.Objective;
import org.scomber.ad.kernels.Kernels;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Family;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Start;
import org.scomber.internal.input.Document;

/** The work that both the JMH suites and the comparison with the peers time. */
public final class Workloads {
    private Workloads() {}

    /** The example of each family. */
    public static List<Path> examples() {
        return Arrays.stream(Family.values()).map(family -> file(family.key())).toList();
    }

    /** A family's example, or else the case at this path. */
    public static Path file(String name) {
        return name.endsWith(".toml")
                ? Path.of(name)
                : Path.of(System.getProperty("scomber.checkout", "."), "data", name, "case.toml");
    }

    /** The kernels {@code vector} or {@code scalar}. */
    public static Kernels kernels(String name) {
        return name.equals("vector") ? Kernels.vector() : Kernels.scalar();
    }

    public static Options oneThread(String kernels) {
        return Options.defaults().withThreads(1).withKernels(kernels(kernels));
    }

    public static Fitted fitted(Path file, Options options) {
        return new Definition(Document.load(file)).settled(options).fit(Start.OWN, options);
    }

    /** The objective and its gradient at a round of points near the optimum, the same ones that the TMB peer takes. */
    public static final class Gradients {
        private final Objective objective;
        private final double[][] points = new double[20][];
        private final double[] gradient;
        private int next;

        public Gradients(Fitted fitted) {
            objective = fitted.model().objective();
            gradient = new double[fitted.parameterCount()];
            for (int step = 0; step < points.length; step++) {
                points[step] = fitted.fit().parameters();
                for (int j = 0; j < gradient.length; j++) {
                    points[step][j] += 1e-3 * Math.sin((step + 1) * (j + 1));
                }
            }
        }

        public double next() {
            next = (next + 1) % points.length;
            return objective.evaluate(points[next], gradient);
        }
    }
}
