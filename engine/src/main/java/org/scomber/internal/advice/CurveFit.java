package org.scomber.internal.advice;

import static org.scomber.ad.kernels.Elementary.exp;
import static org.scomber.ad.kernels.Elementary.log;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.scomber.internal.Statistics;
import org.scomber.internal.biology.StockRecruitment.Form;

/** Least squares on log recruitment. Given β, log α is the mean residual at α = 1, so only β is sought. */
record CurveFit(Form form, double smoothing, double[] ssb, double[] recruitment) {
    private static final int GRID = 400;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double TOLERANCE = 1e-10;

    /** The best curve. A hockey-stick often has several local minima, so each one on the grid is refined. */
    Curve best(Consumer<String> warn) {
        double[] betas = candidates();
        int last = betas.length - 1;
        Curve[] curves = Arrays.stream(betas).mapToObj(this::given).toArray(Curve[]::new);
        Curve best = curves[0];
        for (int i = 0; i <= last; i++) {
            Curve below = curves[Math.max(i - 1, 0)];
            Curve above = curves[Math.min(i + 1, last)];
            if (curves[i].sigma() <= below.sigma() && curves[i].sigma() <= above.sigma()) {
                best = better(better(best, curves[i]), refined(below.beta(), above.beta()));
            }
        }
        boolean lowest = best.beta() < betas[0] * (1 + 1e-4);
        if (lowest || best.beta() > betas[last] * (1 - 1e-4)) {
            boolean flat = form == Form.HOCKEY_STICK ? lowest : !lowest;
            warn.accept("the stock-recruit curve's beta is at the " + (lowest ? "lower" : "upper")
                    + " end of its range, because recruitment " + (flat ? "does not fall" : "does not level off")
                    + " over the SSBs seen, so MSY and unfished SSB are poorly determined");
        }
        return best;
    }

    /** The curve with this β and its best α. */
    Curve given(double beta) {
        Curve shape = new Curve(form, 1, beta, smoothing, 0);
        double[] residuals = new double[recruitment.length];
        Arrays.setAll(residuals, i -> log(recruitment[i]) - logRecruits(shape, ssb[i]));
        double logAlpha = Statistics.mean(residuals);
        Arrays.setAll(residuals, i -> (residuals[i] - logAlpha) * (residuals[i] - logAlpha));
        return new Curve(form, exp(logAlpha), beta, smoothing, Math.sqrt(Statistics.mean(residuals)));
    }

    /** A Ricker curve underflows at the top of the range of β, though its logarithm does not. */
    private static double logRecruits(Curve shape, double ssb) {
        return shape.form() == Form.RICKER ? log(ssb) - shape.beta() * ssb : log(shape.recruits(ssb));
    }

    private double[] candidates() {
        double least = Arrays.stream(ssb).min().orElseThrow();
        double greatest = Arrays.stream(ssb).max().orElseThrow();
        if (form != Form.HOCKEY_STICK) {
            return Points.geometricGrid(1e-6 / greatest, 1e3 / greatest, GRID);
        }
        return DoubleStream.concat(
                        Arrays.stream(ssb), Arrays.stream(Points.geometricGrid(least, greatest, GRID), 1, GRID - 1))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Golden-section search, which a kink does not upset. */
    private Curve refined(double from, double to) {
        double low = from;
        double high = to;
        while (high - low > TOLERANCE * high) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            if (given(left).sigma() <= given(right).sigma()) {
                high = right;
            } else {
                low = left;
            }
        }
        return given((low + high) / 2);
    }

    private static Curve better(Curve first, Curve second) {
        return second.sigma() < first.sigma() ? second : first;
    }
}
