package org.scomber.ad.internal.search;

/** The little dense algebra that each step of a search needs, on arrays that the caller owns. */
public final class Dense {
    private Dense() {}

    public static double dot(double[] a, double[] b, int n) {
        double even = 0;
        double odd = 0;
        for (int i = 1; i < n; i += 2) {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }
        return even + odd + (n % 2 == 1 ? a[n - 1] * b[n - 1] : 0);
    }

    /** L L' = the chosen rows and columns of a matrix, plus a ridge. False unless that is positive definite. */
    public static boolean cholesky(double[][] matrix, int[] chosen, double ridge, double[][] lower) {
        for (int i = 0; i < chosen.length; i++) {
            double[] row = lower[i];
            double[] source = matrix[chosen[i]];
            for (int j = 0; j < i; j++) {
                row[j] = (source[chosen[j]] - dot(row, lower[j], j)) / lower[j][j];
            }
            double pivot = source[chosen[i]] + ridge - dot(row, row, i);
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return false;
            }
            row[i] = Math.sqrt(pivot);
        }
        return true;
    }

    /** x := L⁻¹ x. */
    public static void solveLower(double[][] lower, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            x[i] = (x[i] - dot(lower[i], x, i)) / lower[i][i];
        }
    }

    /** x := L'⁻¹ x. */
    public static void solveUpper(double[][] lower, double[] x, int n) {
        for (int i = n - 1; i >= 0; i--) {
            double[] row = lower[i];
            double known = x[i] / row[i];
            x[i] = known;
            for (int j = 0; j < i; j++) {
                x[j] -= row[j] * known;
            }
        }
    }

    public static double largest(double[] x, int n) {
        double largest = 0;
        for (int i = 0; i < n; i++) {
            largest = Math.max(largest, Math.abs(x[i]));
        }
        return largest;
    }

    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = matrix[i].clone();
        }
        return copy;
    }
}
