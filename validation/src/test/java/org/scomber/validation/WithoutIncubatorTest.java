package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.scomber.ad.Densities;
import org.scomber.ad.Model;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Kernels;

@DisabledOnOs(OS.WINDOWS)
class WithoutIncubatorTest {
    /** y = u + e, with u ~ N(mean, 0.6²) and e ~ N(0, 0.8²), so that y ~ N(mean, 1). */
    static final class Program {
        private Program() {}

        public static void main(String[] arguments) {
            Model model = new Model();
            Var mean = model.parameter(0);
            for (double y : new double[] {1, 2, 6}) {
                Var u = model.randomEffect(0);
                model.add(Densities.normal(u, mean, model.constant(0.6)));
                model.add(Densities.normal(model.datum(y), u, model.constant(0.8)));
            }
            System.out.print(Kernels.vectorAvailable() + " " + Kernels.auto().name() + " "
                    + model.fit().objective());
        }
    }

    @Test
    void adFitsOnTheScalarTwinsInAJvmWithoutTheModule(@TempDir Path folder) throws Exception {
        Map<String, String> environment = Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "CLASSPATH", System.getProperty("java.class.path"),
                "MAIN", Program.class.getName());

        Shell run = Shell.run(folder, environment, "\"$JAVA_HOME/bin/java\" \"$MAIN\"");

        assertThat(run.out()).as(run.err()).startsWith("false scalar ");
        assertThat(Double.parseDouble(run.out().split(" ")[2]))
                .isCloseTo(1.5 * Math.log(2 * Math.PI) + (4 + 1 + 9) / 2.0, within(1e-9));
    }
}
