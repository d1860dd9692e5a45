package org.scomber.ad.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KernelsTest {
    private static final double[] AWKWARD = {
        0,
        -0.0,
        -1,
        709.5,
        800,
        -740,
        -800,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };

    private final Random random = new Random(1);
    private final double[] a = random.doubles(1000, -30, 30).toArray();
    private final double[] b = random.doubles(1000, 0, 5).toArray();
    private final double[] c = random.doubles(1000, -1, 1).toArray();

    private interface Call {
        void run(Kernels kernels, double[] y, int n);
    }

    private static void equalsItsTwin(Call call) {
        for (int n = 0; n <= 9 * Kernels.PADDING; n++) {
            double[] want = new double[Kernels.padded(n)];
            call.run(Kernels.scalar(), want, n);
            for (Kernels kernels : new Kernels[] {Kernels.vector(), Kernels.auto()}) {
                double[] got = new double[want.length];
                call.run(kernels, got, n);
                assertThat(Arrays.equals(got, 0, n, want, 0, n))
                        .as("length " + n)
                        .isTrue();
            }
        }
    }

    @Test
    void everyKernelGivesTheBitsOfItsTwinAtEveryLength() {
        equalsItsTwin((k, y, n) -> k.add(a, b, y, n));
        equalsItsTwin((k, y, n) -> k.subtract(a, b, y, n));
        equalsItsTwin((k, y, n) -> k.multiply(a, b, y, n));
        equalsItsTwin((k, y, n) -> k.divide(a, b, y, n));
        equalsItsTwin((k, y, n) -> k.addProduct(a, b, c, y, n));
        equalsItsTwin((k, y, n) -> k.subtractProduct(a, b, c, y, n));
        equalsItsTwin((k, y, n) -> k.exp(a, y, n / 5, n));
        equalsItsTwin((k, y, n) -> k.log(b, y, n / 5, n));
        equalsItsTwin((k, y, n) -> k.combine(b, 2, n % 7, a, 3, 81, y, n));
    }

    @Test
    void awkwardArgumentsGiveWhatTheJdkGives() {
        for (double awkward : AWKWARD) {
            b[11] = awkward;
            equalsItsTwin((k, y, n) -> k.exp(b, y, 0, n));
            equalsItsTwin((k, y, n) -> k.log(b, y, 0, n));
            assertThat((Double) Elementary.exp(awkward)).isCloseTo(StrictMath.exp(awkward), within(1e-16));
            assertThat((Double) Elementary.log(awkward)).isCloseTo(StrictMath.log(awkward), within(2e-13));
        }
    }

    @Test
    void expAndLogAreWithinTwoUnitsInTheLastPlace() {
        for (int i = 0; i < 100_000; i++) {
            double x = random.nextGaussian() * (i % 2 == 0 ? 1 : 100);
            double y = StrictMath.exp(x);
            assertThat(Math.abs(Elementary.exp(x) - y)).isLessThanOrEqualTo(2 * Math.ulp(y));
            assertThat(Math.abs(Elementary.log(y) - StrictMath.log(y))).isLessThanOrEqualTo(2 * Math.ulp(x));
        }
    }

    @Test
    void combineIsAWeightedSumOfRows() {
        double[] y = new double[Kernels.PADDING];
        Kernels.scalar()
                .combine(
                        new double[] {9, 2, 3}, 1, 2, Arrays.copyOf(new double[] {9, 1, 2, 9, 10, 20}, 12), 1, 3, y, 2);
        assertThat(y).startsWith(32, 64);
    }
}
