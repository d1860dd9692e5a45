package org.scomber.ad.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scomber.ad.kernels.Kernels;

class LdlTest {
    @Property(seed = "1", tries = 300)
    void agreesWithDenseAlgebra(
            @ForAll @IntRange(min = 1, max = 130) int ordinary,
            @ForAll @IntRange(max = 25) int states,
            @ForAll @IntRange(min = 1, max = 60) int reach,
            @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixRMaj k = matrix(ordinary, states, reach, random);
        check(k, analyse(k, states), random);
    }

    @Property(seed = "1", tries = 40)
    void bundlesStatesThatShareTheirParents(
            @ForAll @IntRange(min = 30, max = 70) int ordinary,
            @ForAll @IntRange(min = 4, max = 40) int states,
            @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixRMaj k = matrix(ordinary, 0, 5, random);
        int n = ordinary + states;
        DMatrixRMaj withStates = new DMatrixRMaj(n + states, n + states);
        CommonOps_DDRM.insert(k, withStates, 0, 0);
        for (int x = ordinary; x < n; x++) {
            set(withStates, x, x, 0.5);
            set(withStates, x + states, x, -1);
            set(withStates, x, random.nextInt(ordinary), 0.01);
            for (int parent = random.nextInt(3); parent < 25; parent++) {
                set(withStates, x + states, parent, random.nextDouble() - 0.5);
            }
        }
        Analysis analysis = analyse(withStates, states);
        assertThat(analysis.bundles.all).isNotEmpty();
        check(withStates, analysis, random);
    }

    private static Analysis analyse(DMatrixRMaj k, int states) {
        int[] entries = entries(k);
        int n = k.numRows;
        return Analysis.of(new Pattern(
                n - 2 * states,
                states,
                Arrays.stream(entries).map(at -> at / n).toArray(),
                Arrays.stream(entries).map(at -> at % n).toArray()));
    }

    private static int[] entries(DMatrixRMaj k) {
        return IntStream.range(0, k.getNumElements())
                .filter(at -> k.get(at) != 0)
                .toArray();
    }

    private static void check(DMatrixRMaj k, Analysis analysis, Random random) {
        int n = k.numRows;
        DMatrixRMaj inverse = k.copy();
        CommonOps_DDRM.invert(inverse);
        double[] b = random.doubles(n).toArray();
        DoubleStream.Builder want = DoubleStream.builder();
        want.add(Math.log(Math.abs(CommonOps_DDRM.det(k))));
        Arrays.stream(entries(k)).forEach(at -> want.add(inverse.get(at)));
        Arrays.stream(CommonOps_DDRM.mult(inverse, new DMatrixRMaj(b), null).data)
                .forEach(want);

        Ldl scalar = new Ldl(analysis, Kernels.scalar());
        double[] got = results(scalar, analysis, k, b);
        assertThat(got).containsExactly(want.build().toArray(), within(1e-9));
        assertThat(results(new Ldl(analysis, Kernels.vector()), analysis, k, b)).containsExactly(got);
        checkDraws(scalar, analysis, inverse, random);
    }

    /** The log determinant, the selected inverse and a solve, in a workspace that has just overflowed. */
    private static double[] results(Ldl ldl, Analysis analysis, DMatrixRMaj k, double[] b) {
        int n = k.numRows;
        Arrays.fill(ldl.entries(), Double.POSITIVE_INFINITY);
        ldl.factor();
        double[] selected = new double[analysis.slots()];
        ldl.selectedInverse(selected);

        Arrays.fill(ldl.entries(), 0);
        Arrays.stream(entries(k)).forEach(at -> ldl.entries()[analysis.slot(at / n, at % n)] = k.get(at));
        assertThat(ldl.factor()).isTrue();
        DoubleStream.Builder got = DoubleStream.builder().add(ldl.logDeterminant());
        ldl.selectedInverse(selected);
        Arrays.stream(entries(k)).forEach(at -> got.add(selected[analysis.slot(at / n, at % n)]));
        double[] x = b.clone();
        ldl.solve(x);
        Arrays.stream(x).forEach(got);
        return got.build().toArray();
    }

    /** With C the map from normal values to a draw, b' C C' b is b' K⁻¹ b. */
    private static void checkDraws(Ldl ldl, Analysis analysis, DMatrixRMaj inverse, Random random) {
        int n = inverse.numRows;
        DMatrixRMaj b = new DMatrixRMaj(
                Arrays.copyOf(random.doubles(n - analysis.states).toArray(), n));
        double want = CommonOps_DDRM.dot(b, CommonOps_DDRM.mult(inverse, b, null));
        double variance = 0;
        for (int i = 0; i < analysis.ordinary; i++) {
            double[] draw = new double[n];
            draw[i] = 1;
            ldl.correlate(draw);
            variance += Math.pow(CommonOps_DDRM.dot(b, new DMatrixRMaj(draw)), 2);
        }
        assertThat(variance).isCloseTo(want, within(1e-9));
        assertThat(ldl.inverseForm(b.data)).isCloseTo(want, within(1e-9));
    }

    @Example
    void refusesAMatrixThatIsNotPositiveDefinite() {
        Analysis analysis = Analysis.of(new Pattern(2, 0, new int[] {0}, new int[] {1}));
        Ldl ldl = new Ldl(analysis, Kernels.scalar());
        ldl.entries()[analysis.slot(0, 0)] = 1;
        ldl.entries()[analysis.slot(1, 1)] = 1;
        ldl.entries()[analysis.slot(0, 1)] = 2;
        assertThat(ldl.factor()).isFalse();
    }

    /** Diagonally dominant in the variables, within a band that is sparse or dense, and with a few parents a state. */
    private static DMatrixRMaj matrix(int ordinary, int states, int reach, Random random) {
        int n = ordinary + states;
        DMatrixRMaj k = new DMatrixRMaj(n + states, n + states);
        double density = Math.pow(random.nextDouble(), 2);
        for (int i = 0; i < n; i++) {
            k.add(i, i, 0.5);
            for (int j = Math.max(0, i - reach); j < i; j++) {
                if (random.nextDouble() < density) {
                    double entry = random.nextDouble() - 0.5;
                    set(k, i, j, entry);
                    k.add(i, i, Math.abs(entry));
                    k.add(j, j, Math.abs(entry));
                }
            }
        }
        for (int x = ordinary; x < n; x++) {
            set(k, x + states, x, -1);
            for (int parents = random.nextInt(4); parents > 0; parents--) {
                set(k, x + states, random.nextInt(x), random.nextDouble() - 0.5);
            }
        }
        return k;
    }

    private static void set(DMatrixRMaj k, int i, int j, double entry) {
        k.set(i, j, entry);
        k.set(j, i, entry);
    }
}
