package org.scomber.internal.lengthcohort;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.scomber.FitResult;
import org.scomber.Series;
import org.scomber.ad.Values;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.input.NumberStream;
import org.scomber.internal.model.Parameters;

/** ADMB's .pin, .par and .std files, which hold the parameters by position and on the scales of {@link Quantity}. */
public final class AdmbParameters {
    private static final List<String> SERIES =
            List.of("recruitment", "f", "biomass", "ssb", "vulnerable_biomass", "yield");

    private final List<String> names;

    public AdmbParameters(LengthCohortCase spec) {
        names = spec.parameterNames();
    }

    /** The values of a .pin or .par file, by name and on the natural scale. */
    public Map<String, Double> read(String text, String origin) {
        NumberStream in = new NumberStream(text, origin);
        Map<String, Double> values = new LinkedHashMap<>();
        for (String name : names) {
            Quantity quantity = Quantity.of(name);
            String item =
                    "value " + (values.size() + 1) + " of " + names.size() + ", " + quantity.admbName + " for " + name;
            double value = in.number(item);
            values.put(name, quantity.logged ? Elementary.exp(value) : value);
        }
        if (in.hasMore()) {
            in.number("the end of the file");
            throw in.fault(
                    "there are more than " + names.size() + " values",
                    "Expected the end of the file: give one value for each parameter, and so a logRec for each year");
        }
        return values;
    }

    /** A .pin file, with every parameter at these values. */
    public String pin(Parameters parameters, Values values) {
        StringBuilder out = new StringBuilder();
        Quantity last = null;
        for (String name : names) {
            Quantity quantity = Quantity.of(name);
            out.append(quantity == last ? " " : "\n# " + quantity.admbName + ":\n");
            double value = values.get(Objects.requireNonNull(parameters.all().get(name)));
            out.append(number("%.12g", quantity.logged ? Elementary.log(value) : value));
            last = quantity;
        }
        return out.substring(1) + "\n";
    }

    /** The first line of a .par file, which then goes on as a .pin file. */
    public static String parHeader(FitResult result) {
        return "# Number of parameters = " + result.nParameters() + " Objective function value = "
                + number("%.12g", result.objective()) + "  Maximum gradient component = "
                + number("%.5e", result.maxGradient()) + "\n";
    }

    /** The estimated parameters and then the series, with NA for a standard error that there is not. */
    public String std(FitResult result) {
        StringBuilder out = new StringBuilder("index name value std.dev\n");
        int index = 0;
        for (String name : names) {
            FitResult.Estimate found = result.parameters().get(name);
            Quantity quantity = Quantity.of(name);
            if (found != null) {
                double value = quantity.logged ? Elementary.log(found.estimate()) : found.estimate();
                out.append(
                        row(++index, quantity.admbName, value, found.se() / (quantity.logged ? found.estimate() : 1)));
            }
        }
        for (String name : SERIES) {
            Series series = Objects.requireNonNull(result.series().get(name));
            double[] errors = series.se();
            for (int t = 0; t < series.estimate().length; t++) {
                out.append(row(++index, name, series.estimate()[t], errors == null ? Double.NaN : errors[t]));
            }
        }
        return out.toString();
    }

    private static String row(int index, String name, double value, double se) {
        return index + " " + name + " " + number("%.4e", value) + " " + number("%.4e", se) + "\n";
    }

    private static String number(String format, double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "NA";
    }
}
