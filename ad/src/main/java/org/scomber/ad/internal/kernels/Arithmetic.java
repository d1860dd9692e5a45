package org.scomber.ad.internal.kernels;

/** Arithmetic on the first n values of arrays. The output may be one of the inputs. */
public class Arithmetic {
    Arithmetic() {}

    public void add(double[] a, double[] b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] + b[i];
        }
    }

    public void subtract(double[] a, double[] b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] - b[i];
        }
    }

    public void multiply(double[] a, double[] b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] * b[i];
        }
    }

    public void divide(double[] a, double[] b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] / b[i];
        }
    }

    /** y = c + a b. */
    public void addProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = c[i] + a[i] * b[i];
        }
    }

    /** y = c - a b. */
    public void subtractProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = c[i] - a[i] * b[i];
        }
    }
}
