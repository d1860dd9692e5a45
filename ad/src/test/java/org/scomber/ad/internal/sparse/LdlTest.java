package org.scomber.ad.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.agrona.collections.IntArrayList;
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
        int n = k.numRows;
        IntArrayList rows = new IntArrayList();
        IntArrayList columns = new IntArrayList();
        for (int at = 0; at < n * n; at++) {
            if (k.get(at) != 0) {
                rows.addInt(at / n);
                columns.addInt(at % n);
            }
        }
        Analysis analysis = Analysis.of(new Pattern(ordinary, states, rows.toIntArray(), columns.toIntArray()));
        Ldl ldl = new Ldl(analysis, Kernels.scalar());
        for (int e = 0; e < rows.size(); e++) {
            ldl.entries()[analysis.slot(rows.get(e), columns.get(e))] = k.get(rows.get(e), columns.get(e));
        }
        assertThat(ldl.factor()).isTrue();
        assertThat(ldl.logDeterminant()).isCloseTo(Math.log(Math.abs(CommonOps_DDRM.det(k))), within(1e-9));

        DMatrixRMaj inverse = k.copy();
        CommonOps_DDRM.invert(inverse);
        double[] selected = new double[analysis.slots()];
        ldl.selectedInverse(selected);
        for (int e = 0; e < rows.size(); e++) {
            assertThat(selected[analysis.slot(rows.get(e), columns.get(e))])
                    .isCloseTo(inverse.get(rows.get(e), columns.get(e)), within(1e-9));
        }

        double[] b = random.doubles(n).toArray();
        double[] want = CommonOps_DDRM.mult(inverse, new DMatrixRMaj(b), null).data;
        ldl.solve(b);
        assertThat(b).containsExactly(want, within(1e-9));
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
