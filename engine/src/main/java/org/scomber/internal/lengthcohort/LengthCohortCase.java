package org.scomber.internal.lengthcohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.ad.Values;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.fit.Specification;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.fit.Verdict;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Node;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.ExactData;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Scope;
import org.scomber.internal.model.Source;

/** The settings and data of the model that follows cohorts through length bins. See {@link LengthCohortModel}. */
public record LengthCohortCase(Span years, Span ages, Biology biology, Fleet fleet, Estimation estimation)
        implements Specification, ExactData {
    /** Of ages × bins × the greater of bins and years, which sets the memory that a fit needs. */
    private static final long MOST_CELLS = 1_000_000;

    public static LengthCohortCase read(Section root, Scope scope) {
        Section stock = root.section("stock");
        Span allYears = Stock.years(stock, scope);
        Span years = scope.cut(allYears);
        Span ages = Stock.ages(stock, 1);
        if (stock.flag("plus_group", false)) {
            stock.report(
                    "plus_group",
                    "this model has no plus group: fish leave after the last age",
                    "Remove the key, and add ages if many fish grow older");
        }
        Biology biology = Biology.read(stock, root.section("growth"), years);
        Fleet fleet = Fleet.read(Scope.onlyFleet(root), years, allYears);
        long bins = fleet.lengths().midpoints().length;
        if (ages.count() * bins * Math.max(bins, years.count()) > MOST_CELLS) {
            stock.report(
                    "ages",
                    ages.count() + " ages, " + bins + " bins and " + years.count() + " years are past the limit: ages"
                            + " times bins times the greater of bins and years may be " + MOST_CELLS,
                    "Use wider bins, or fewer ages");
        }
        if (fleet.firstFitted() < Math.min(ages.count() - 1, years.count())) {
            Span absent = new Span(ages.at(fleet.firstFitted() + 1), ages.last());
            stock.warn(
                    "years",
                    "the first fitted year, " + years.at(fleet.firstFitted()) + ", has no fish of age " + absent
                            + ", because no cohort is older than that of " + years.first());
        }
        Estimation estimation = Estimation.read(root.section("parameters"), parameterNames(fleet, years));
        return new LengthCohortCase(years, ages, biology, fleet, estimation);
    }

    /** In the order of ADMB's files, fixed ones too. */
    List<String> parameterNames() {
        return parameterNames(fleet, years);
    }

    private static List<String> parameterNames(Fleet fleet, Span years) {
        List<String> names = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            if (quantity == Quantity.RECRUITMENT) {
                for (int year : years.toArray()) {
                    names.add(Parameters.name(quantity.key(), year));
                }
            } else {
                names.add(quantity == Quantity.Q ? Parameters.name(quantity.key(), fleet.name()) : quantity.key());
            }
        }
        return names;
    }

    double[] midpoints() {
        return fleet.lengths().midpoints();
    }

    Cohorts cohorts(boolean byAge) {
        return new Cohorts(
                midpoints(), biology.recruitShares(midpoints()), biology.lInf(), years.count(), ages.count(), byAge);
    }

    @Override
    public List<Source> exactSources() {
        return List.of(Source.fleet(fleet.name(), fleet.effortKey()));
    }

    @Override
    public int exactValuesInYear() {
        return 1;
    }

    @Override
    public void describe(Description description) {
        new LengthCohortModel(this, description).describe();
    }

    @Override
    public Fit minimise(StockModel model, Search search) {
        return estimation.minimise(model, search);
    }

    @Override
    public Verdict judge(StockModel model, Fit fit) {
        Verdict verdict = Verdict.of(model, fit);
        return estimation.hasCollapsed(model, fit)
                ? verdict.failed("The profiled sigma_yield fell below " + Estimation.COLLAPSED
                        + ": the recruitments are matching every yield, and that way the objective has no minimum."
                        + " Fix it, as in sigma_yield = { fixed = 0.2 } under [parameters], or lower yield_weight.")
                : verdict;
    }

    /** Effort stays what it was, whatever the new yields. A profiled sigma_yield would collapse in the refits. */
    @Override
    public Document forSimulatedData(Document document, Description description, Values truth) {
        double[][] effort = Arrays.stream(fleet.effort())
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new);
        Grid table = Grid.byYear("effort", years.toArray(), List.of("value"), effort);
        double sigma = truth.get(Estimation.scalar(description, Estimation.SIGMA_YIELD));
        return document.replaced(withoutCpue(document.root()))
                .with(Map.of(
                        "fleet", List.of(Map.of("name", fleet.name(), "effort", table)),
                        "parameters", Map.of(Estimation.SIGMA_YIELD, Map.of("fixed", sigma))));
    }

    private static Node withoutCpue(Node root) {
        Node fleets = Objects.requireNonNull(root.keys().get("fleet"));
        Node only = fleets.isList() ? fleets.items().get(0) : fleets;
        Map<String, Node> fleetKeys = new LinkedHashMap<>(only.keys());
        fleetKeys.remove("cpue");
        Map<String, Node> keys = new LinkedHashMap<>(root.keys());
        keys.put(
                "fleet",
                new Node(List.of(new Node(fleetKeys, only.origin(), only.folder())), fleets.origin(), fleets.folder()));
        return new Node(keys, root.origin(), root.folder());
    }
}
