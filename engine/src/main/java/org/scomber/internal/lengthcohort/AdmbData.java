package org.scomber.internal.lengthcohort;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scomber.InputException;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Limits;
import org.scomber.internal.input.NumberStream;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;

/**
 * The .dat file of Gim's (2019) ADMB program. Here weights are in tonnes, like the yields; in the file they are in grams.
 *
 * @param ages how many there are, from age 1
 * @param counts by bin, for each of the last years
 */
public record AdmbData(
        int ages,
        Span years,
        double[] yields,
        double[] cpue,
        double[] midpoints,
        double[][] counts,
        Biology biology,
        Prior prior,
        double lengthWeight,
        double yieldWeight) {
    private static final int GRAM_DIGITS = 6;
    private static final int LAST_YEAR = 1_000_000;
    /** After recruit_variance: one a and b, the prior, the two weights, log l_inf and the maturity curve. */
    private static final int LONGEST_END_WITH_ONE_CURVE = 9;

    /** Throws an {@link InputException} that names the line, and the item that was expected there. */
    public static AdmbData read(String text, String origin) {
        NumberStream in = new NumberStream(text, origin);
        int ages = in.integer("the number of ages", 1, Limits.AGES);
        int bins = in.integer("the number of length bins", 2, Limits.BINS);
        int count = in.integer("the number of years", 3, Limits.YEARS);
        Limits.check((long) bins * count, Limits.CELLS, "length counts", origin + ", line " + in.line());
        int firstYear = in.integer("the first year", 0, LAST_YEAR);
        Span years = new Span(firstYear, firstYear + count - 1);
        double[] yields = new double[count];
        double[] cpue = new double[count];
        for (int t = 0; t < count; t++) {
            if (t > 0) {
                in.integer("the year " + years.at(t), years.at(t), years.at(t));
            }
            yields[t] = number(in, "the yield of " + years.at(t), Domain.POSITIVE);
            cpue[t] = number(in, "the CPUE of " + years.at(t), Domain.POSITIVE);
        }
        int first = in.integer("the position of the first year with lengths", 1, count) - 1;
        double[] midpoints = new double[bins];
        for (int i = 0; i < bins; i++) {
            midpoints[i] = above(in, "the midpoint of bin " + (i + 1), i == 0 ? 0 : midpoints[i - 1]);
        }
        double[][] counts = new double[count - first][bins];
        for (int t = first; t < count; t++) {
            for (int i = 0; i < bins; i++) {
                String item = "the count of bin " + (i + 1) + " in " + years.at(t);
                counts[t - first][i] = number(in, item, Domain.NOT_NEGATIVE);
            }
        }
        double recruitMean = number(in, "recruit_mean", Domain.POSITIVE);
        double recruitVariance = number(in, "recruit_variance", Domain.POSITIVE);
        long read = 3 + 3L * count + 1 + bins + (long) counts.length * bins + 2;
        double[][] curves = curves(in, years, wordCount(text) - read > LONGEST_END_WITH_ONE_CURVE);
        Prior prior = new Prior(
                number(in, "the prior's mode", Domain.POSITIVE), number(in, "the prior's cv", Domain.POSITIVE));
        double lengthWeight = number(in, "the weight of the lengths", Domain.POSITIVE);
        double yieldWeight = number(in, "the weight of the yields", Domain.POSITIVE);
        // This also tells a file that was cut among its yearly curves from one with a single curve.
        double lInf = Elementary.exp(above(in, "log l_inf", Elementary.log(recruitMean)));
        if (Double.isInfinite(lInf)) {
            throw in.fault("the value is too large", "Expected log l_inf, the logarithm of the asymptotic length");
        }
        Biology.Ogive maturity = in.hasMore()
                ? new Biology.Ogive(
                        number(in, "the l50 of maturity", Domain.POSITIVE),
                        number(in, "the slope of maturity", Domain.POSITIVE))
                : null;
        if (in.hasMore()) {
            in.number("the end of the file");
            throw in.fault("there is a number too many", "Expected the end of the file; check the counts at its top");
        }
        Biology biology = new Biology(lInf, recruitMean, recruitVariance, curves[0], curves[1], maturity);
        return new AdmbData(ages, years, yields, cpue, midpoints, counts, biology, prior, lengthWeight, yieldWeight);
    }

    /** a and b of each year. Nothing but its length says whether a file has one pair or a pair a year. */
    private static double[][] curves(NumberStream in, Span years, boolean yearly) {
        double[][] curves = new double[2][years.count()];
        for (int t = 0; t < years.count(); t++) {
            String curve = " of the length-weight curve" + (yearly ? " of " + years.at(t) : "");
            boolean given = yearly || t == 0;
            curves[0][t] = given ? shifted(number(in, "a" + curve, Domain.POSITIVE), -GRAM_DIGITS) : curves[0][0];
            curves[1][t] = given ? number(in, "b" + curve, Domain.POSITIVE) : curves[1][0];
        }
        return curves;
    }

    private static long wordCount(String text) {
        long count = 0;
        boolean inComment = false;
        boolean inWord = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            inComment = c == '#' || (inComment && c != '\n');
            boolean letter = !inComment && !Character.isWhitespace(c) && !Character.isSpaceChar(c);
            count += letter && !inWord ? 1 : 0;
            inWord = letter;
        }
        return count;
    }

    private static double number(NumberStream in, String item, Domain domain) {
        double value = in.number(item);
        if (!domain.admits(value)) {
            throw unexpected(in, value, item + ", which is " + domain.wording());
        }
        return value;
    }

    private static double above(NumberStream in, String item, double least) {
        double value = number(in, item, Domain.ANY);
        if (value <= least) {
            throw unexpected(in, value, item + ", which is above " + Words.number(least));
        }
        return value;
    }

    private static InputException unexpected(NumberStream in, double value, String expected) {
        return in.fault(
                "the value is " + Words.number(value),
                "Expected " + expected + "; check also that no number is missing or surplus");
    }

    /** Moves the decimal point, so that 0.003 g becomes exactly 3e-9 t. */
    private static double shifted(double value, int digits) {
        return BigDecimal.valueOf(value).scaleByPowerOfTen(digits).doubleValue();
    }

    /** The data of a case. The file has no place for a missing yield, and must have a prior. */
    public static AdmbData of(LengthCohortCase spec, String origin) {
        Fleet fleet = spec.fleet();
        Prior prior = spec.estimation().prior();
        if (prior == null || Arrays.stream(fleet.yields()).anyMatch(Double::isNaN)) {
            throw new InputException(
                    origin,
                    "ADMB's .dat file needs a prior on natural_mortality, and a yield in every year",
                    prior == null ? "Add a prior" : "Fill in the missing yields");
        }
        double[] cpue = new double[spec.years().count()];
        Arrays.setAll(cpue, t -> fleet.yields()[t] / fleet.effort()[t]);
        return new AdmbData(
                spec.ages().count(),
                spec.years(),
                fleet.yields(),
                cpue,
                spec.midpoints(),
                Arrays.copyOfRange(fleet.lengths().counts(), fleet.firstFitted(), cpue.length),
                spec.biology(),
                prior,
                fleet.lengthWeight(),
                fleet.yieldWeight());
    }

    /** The file, with a length-weight curve for each year. */
    public String text() {
        StringBuilder out = new StringBuilder();
        out.append("# ages\n").append(line(ages));
        out.append("# length bins\n").append(line(midpoints.length));
        out.append("# years\n").append(line(years.count()));
        out.append("# year, yield (t), CPUE\n");
        for (int t = 0; t < years.count(); t++) {
            out.append(line(years.at(t), yields[t], cpue[t]));
        }
        out.append("# position of the first year with lengths\n").append(line(years.count() - counts.length + 1));
        out.append("# bin midpoints\n").append(line(midpoints));
        out.append("# length counts, a row a year\n");
        for (double[] row : counts) {
            out.append(line(row));
        }
        out.append("# mean and variance of recruit length\n");
        out.append(line(biology.recruitMean(), biology.recruitVariance()));
        out.append("# length-weight a and b for grams, a row a year\n");
        for (int t = 0; t < years.count(); t++) {
            out.append(line(shifted(biology.a()[t], GRAM_DIGITS), biology.b()[t]));
        }
        out.append("# mode and cv of the prior on M\n").append(line(prior.mode(), prior.cv()));
        out.append("# weights of the lengths and of the yields\n").append(line(lengthWeight, yieldWeight));
        out.append("# log of asymptotic length\n").append(line(Elementary.log(biology.lInf())));
        Biology.Ogive maturity = biology.maturity();
        if (maturity != null) {
            out.append("# length at 50% maturity, and slope\n").append(line(maturity.l50(), maturity.slope()));
        }
        return out.toString();
    }

    private static String line(double... values) {
        return Arrays.stream(values).mapToObj(AdmbData::exactly).collect(Collectors.joining(" ", "", "\n"));
    }

    private static String exactly(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The keys of the same case, with each table as a {@link Grid}. The file holds no starts, bounds or phases. */
    public Map<String, Object> caseKeys(String fleetName) {
        Map<String, Object> stock = keys(
                "years", List.of(years.first(), years.last()), "ages", List.of(1, ages), "length_weight", curves());
        Biology.Ogive maturity = biology.maturity();
        if (maturity != null) {
            stock.put("maturity_at_length", keys("l50", maturity.l50(), "slope", maturity.slope()));
        }
        Map<String, Object> growth = keys("l_inf", biology.lInf(), "recruit_mean", biology.recruitMean());
        growth.put("recruit_variance", biology.recruitVariance());
        int[] sampled = new Span(years.last() - counts.length + 1, years.last()).toArray();
        List<String> bins = Arrays.stream(midpoints).mapToObj(AdmbData::exactly).toList();
        Map<String, Object> fleet = keys("name", fleetName);
        fleet.put("yield", table("yield", List.of("value"), yields));
        fleet.put("cpue", table("cpue", List.of("value"), cpue));
        fleet.put("length_composition", Grid.byYear("length_composition", sampled, bins, counts));
        fleet.putAll(keys("length_composition_weight", lengthWeight, "yield_weight", yieldWeight));
        Map<String, Object> all = keys("model", "length-cohort", "stock", stock, "growth", growth);
        all.put("fleet", List.of(fleet));
        Map<String, Object> lognormal = keys("form", "lognormal", "mode", prior.mode(), "cv", prior.cv());
        all.put("parameters", keys("natural_mortality", keys("prior", lognormal)));
        return all;
    }

    private Object curves() {
        boolean constant = Arrays.stream(biology.a()).distinct().count() == 1
                && Arrays.stream(biology.b()).distinct().count() == 1;
        return constant
                ? keys("a", biology.a()[0], "b", biology.b()[0])
                : table("length_weight", List.of("a", "b"), biology.a(), biology.b());
    }

    private Grid table(String name, List<String> headers, double[]... columns) {
        List<double[]> rows = new ArrayList<>();
        for (int t = 0; t < years.count(); t++) {
            int row = t;
            rows.add(Arrays.stream(columns).mapToDouble(column -> column[row]).toArray());
        }
        return Grid.byYear(name, years.toArray(), headers, rows.toArray(new double[0][]));
    }

    /** Each key is followed by its value, and their order is kept. */
    private static Map<String, Object> keys(Object... pairs) {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            keys.put(pairs[i].toString(), pairs[i + 1]);
        }
        return keys;
    }
}
