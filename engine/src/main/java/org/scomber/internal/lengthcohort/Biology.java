package org.scomber.internal.lengthcohort;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;

/**
 * What is known of growth, weight and maturity.
 *
 * @param a with b, the length-weight curve of each year
 * @param maturity null if all fish are mature
 */
public record Biology(
        double lInf,
        double recruitMean,
        double recruitVariance,
        double[] a,
        double[] b,
        @Nullable Ogive maturity) {

    /** A logistic curve of length. */
    public record Ogive(double l50, double slope) {}

    static Biology read(Section stock, Section growth, Span years) {
        double[] a = new double[years.count()];
        double[] b = new double[years.count()];
        if (Tables.isTable(stock, "length_weight")) {
            Table curves = Tables.CONTRACT.table(stock, "length_weight");
            a = curves.complete("a", years, Domain.POSITIVE);
            b = curves.complete("b", years, Domain.POSITIVE);
        } else if (stock.require("length_weight", "{ a = 1e-8, b = 3.0 }")) {
            Arrays.fill(a, stock.section("length_weight").number("a", Domain.POSITIVE));
            Arrays.fill(b, stock.section("length_weight").number("b", Domain.POSITIVE));
        }
        Section ogive = stock.section("maturity_at_length");
        return new Biology(
                growth.number("l_inf", Domain.POSITIVE),
                growth.number("recruit_mean", Domain.POSITIVE),
                growth.number("recruit_variance", Domain.POSITIVE),
                a,
                b,
                stock.has("maturity_at_length")
                        ? new Ogive(ogive.number("l50", Domain.POSITIVE), ogive.number("slope", Domain.POSITIVE))
                        : null);
    }

    /** W = a x^b, by year and bin. */
    double[][] weights(double[] midpoints) {
        double[][] weights = new double[a.length][midpoints.length];
        for (int t = 0; t < a.length; t++) {
            for (int i = 0; i < midpoints.length; i++) {
                weights[t][i] = a[t] * Elementary.exp(b[t] * Elementary.log(midpoints[i]));
            }
        }
        return weights;
    }

    double[] matureShares(double[] midpoints) {
        double[] shares = new double[midpoints.length];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = maturity == null ? 1 : 1 / (1 + Elementary.exp(maturity.slope * (maturity.l50 - midpoints[i])));
        }
        return shares;
    }

    /** The share of each bin at the first age. */
    double[] recruitShares(double[] midpoints) {
        return Growth.discreteNormal(midpoints, recruitMean, recruitVariance);
    }
}
