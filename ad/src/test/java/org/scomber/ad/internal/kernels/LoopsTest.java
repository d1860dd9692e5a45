package org.scomber.ad.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The kernels that are not public, in both forms, against their definitions and to the last bit. */
class LoopsTest {
    private static final List<Loops> BOTH = List.of(Loops.SCALAR, Loops.vector());
    private static final int LONGEST = 45;
    private static final int STRIDE = 56;

    private final Random random = new Random(1);
    private final double[] a = random.doubles(12 * STRIDE, -1, 1).toArray();
    private final double[] b = random.doubles(12 * STRIDE, -1, 1).toArray();

    @Test
    void theGammaFunctionsAreThoseOfOneNumber() {
        double[] x = random.doubles(LONGEST, -8, 12).map(Math::exp).toArray();
        x[19] = -0.5;
        x[30] = Double.NaN;
        double[] y = new double[LONGEST];
        double[] scratch = new double[LONGEST];
        for (Loops loops : BOTH) {
            loops.functions().lgamma(x, y, 0, LONGEST, scratch);
            assertThat(y).containsExactly(Arrays.stream(x).map(Gamma::lgamma).toArray());
            loops.functions().digamma(x, y, 0, LONGEST, scratch);
            assertThat(y).containsExactly(Arrays.stream(x).map(Gamma::digamma).toArray());
            loops.functions().trigamma(x, y, 0, LONGEST);
            assertThat(y).containsExactly(Arrays.stream(x).map(Gamma::trigamma).toArray());
            loops.functions().tetragamma(x, y, 0, LONGEST);
            assertThat(y)
                    .containsExactly(Arrays.stream(x).map(Gamma::tetragamma).toArray());
        }
    }

    @Test
    void multiplyIsTheProductOfMatrices() {
        for (Loops loops : BOTH) {
            for (int columns = 0; columns <= LONGEST; columns++) {
                int rows = 1 + columns % 9;
                int inner = columns % 11;
                double[] c = new double[a.length];
                Tile left = new Tile().columns(a, 3, STRIDE);
                loops.matrices()
                        .multiply(
                                left,
                                new Tile().rows(b, 1, STRIDE),
                                new Tile().rows(c, 0, STRIDE),
                                rows,
                                inner,
                                columns);
                for (int at = 0; at < rows * columns; at++) {
                    double want = 0;
                    for (int k = 0; k < inner; k++) {
                        want += a[3 + k * STRIDE + at / columns] * b[1 + k * STRIDE + at % columns];
                    }
                    assertThat(c[at / columns * STRIDE + at % columns]).isEqualTo(want);
                }
            }
        }
    }

    @Test
    void aRowIsReducedByOthersAndScaled() {
        for (Loops loops : BOTH) {
            for (int to = 1; to <= LONGEST; to++) {
                int from = to / 4;
                int count = to % 10;
                double[] u = b.clone();
                double[] scaled = new double[STRIDE];
                loops.matrices()
                        .reduceRow(new Tile().rows(a, 2, 0), new Tile().rows(u, 0, STRIDE), count, 10, from, to);
                loops.matrices().scale(3, u, 10 * STRIDE, scaled, 0, from, to);
                for (int j = from; j < to; j++) {
                    double want = b[10 * STRIDE + j];
                    for (int k = 0; k < count; k++) {
                        want -= a[2 + k] * b[k * STRIDE + j];
                    }
                    assertThat(scaled[j]).isEqualTo(3 * want);
                }
            }
        }
    }
}
