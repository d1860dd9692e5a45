package org.scomber.bench.jmh;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.scomber.ad.internal.sparse.Analysis;
import org.scomber.ad.internal.sparse.Ldl;
import org.scomber.ad.internal.sparse.Pattern;
import org.scomber.bench.Workloads;

/** The sparse factor, on a matrix of 50 years whose variables are linked within a year and to the year before. */
public class FactorSuite extends Suite {
    private static final int YEARS = 50;

    @Param({"6", "26"})
    public int ages;

    private Pattern pattern;
    private Ldl ldl;
    private double[] matrix;
    private double[] inverse;
    private double[] b;

    @Setup
    public void build() {
        int n = YEARS * ages;
        IntArrayList rows = new IntArrayList();
        IntArrayList columns = new IntArrayList();
        for (int i = 0; i < n; i++) {
            for (int j = Math.max(0, i - ages); j <= i; j++) {
                rows.addInt(i);
                columns.addInt(j);
            }
        }
        pattern = new Pattern(n, 0, rows.toIntArray(), columns.toIntArray());
        Analysis analysis = analyse();
        matrix = new double[analysis.slots()];
        for (int e = 0; e < rows.size(); e++) {
            matrix[analysis.slot(rows.getInt(e), columns.getInt(e))] =
                    rows.getInt(e) == columns.getInt(e) ? 2 * ages + 1 : -1;
        }
        inverse = new double[matrix.length];
        b = new double[n];
        ldl = new Ldl(analysis, Workloads.kernels(kernels));
        factor();
    }

    @Benchmark
    public Analysis analyse() {
        return Analysis.of(pattern);
    }

    @Benchmark
    public boolean factor() {
        System.arraycopy(matrix, 0, ldl.entries(), 0, matrix.length);
        return ldl.factor();
    }

    @Benchmark
    public double[] solve() {
        Arrays.fill(b, 1);
        ldl.solve(b);
        return b;
    }

    @Benchmark
    public double[] selectedInverse() {
        ldl.selectedInverse(inverse);
        return inverse;
    }
}
