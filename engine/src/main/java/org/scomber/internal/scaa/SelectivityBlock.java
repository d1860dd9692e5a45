package org.scomber.internal.scaa;

import static org.scomber.internal.model.Parameters.name;

import java.util.Arrays;
import java.util.List;
import org.scomber.ad.Model;
import org.scomber.ad.Var;
import org.scomber.internal.biology.Selectivity;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Range;

/**
 * One selectivity curve of a fleet or an index, and the years in which it holds.
 *
 * @param seen the ages of the fleet or index, outside which the curve is 0
 * @param settings of a50 and spread, or of each age that is seen; none if it is flat
 */
record SelectivityBlock(String label, Form form, List<Integer> years, Span seen, List<Setting> settings) {
    /** The choices of {@code selectivity}. */
    enum Form {
        LOGISTIC,
        BY_AGE,
        FLAT
    }

    /** A parameter's start, or the value that it is held at, unless {@code [parameters]} says otherwise. */
    record Setting(double value, boolean held) {}

    /** Selectivity by the stock's ages. Where it is 0 its log is not to be used. */
    record Curve(Var[] value, Var[] log) {
        boolean selects(int a) {
            return !(value[a].isConstant() && value[a].start() == 0);
        }
    }

    /**
     * Logistic: s[a] = g(a) / g(last age seen), with g(a) = 1 / (1 + exp(-(a - a50) / spread)).
     *
     * @param idle whether no observation depends on it, so that it cannot be estimated
     */
    Curve declare(Description description, Span ages, boolean idle, boolean integrate) {
        Var[] value = new Var[ages.count()];
        Arrays.fill(value, description.constant(0));
        Var[] log = value.clone();
        Var[] parameters = new Var[settings.size()];
        for (int j = 0; j < parameters.length; j++) {
            Setting setting = settings.get(j);
            parameters[j] = description
                    .parameters()
                    .declare(nameOf(j), rangeOf(j, ages.last()), setting.value(), setting.held() || idle, integrate);
        }
        for (int age : seen.toArray()) {
            int a = ages.indexOf(age);
            log[a] = logAt(age, parameters, description.model());
            value[a] = form == Form.BY_AGE ? parameters[seen.indexOf(age)] : Var.exp(log[a]);
        }
        return new Curve(value, log);
    }

    /** The positions of its years among those that are fitted. */
    int[] positions(Span fitted) {
        return years.stream().filter(fitted::contains).mapToInt(fitted::indexOf).toArray();
    }

    /** The curve at its settings, by the stock's ages. */
    double[] start(Span ages) {
        Model scratch = new Model();
        Var[] parameters = new Var[settings.size()];
        Arrays.setAll(parameters, j -> scratch.constant(settings.get(j).value()));
        double[] curve = new double[ages.count()];
        for (int age : seen.toArray()) {
            double value = Var.exp(logAt(age, parameters, scratch)).start();
            // A file's setting may be out of range, which is mended or reported when it is declared.
            curve[ages.indexOf(age)] = value >= 0 && value <= 1 ? value : 1;
        }
        return curve;
    }

    private Var logAt(int age, Var[] parameters, Model model) {
        if (form == Form.BY_AGE) {
            return Var.log(parameters[seen.indexOf(age)]);
        }
        if (form == Form.FLAT || age == seen.last()) {
            return model.constant(0);
        }
        Var slope = parameters[1].inverse();
        return Selectivity.logLogistic(age, parameters[0], slope)
                .minus(Selectivity.logLogistic(seen.last(), parameters[0], slope));
    }

    private String nameOf(int j) {
        return form == Form.BY_AGE ? name("selectivity", label, seen.at(j)) : name(j == 0 ? "a50" : "spread", label);
    }

    private Range rangeOf(int j, int oldest) {
        if (form == Form.BY_AGE) {
            return Range.closed(0, 1);
        }
        return j == 0 ? Range.closed(-oldest, oldest) : Range.between(0, oldest);
    }
}
