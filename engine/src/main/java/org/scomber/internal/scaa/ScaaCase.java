package org.scomber.internal.scaa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.ad.Values;
import org.scomber.internal.biology.AgeStructured;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.biology.StockRecruitment.Form;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.fit.Verdict;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Node;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Tables;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Scope;

/** The settings and data of the statistical catch-at-age model, whose equations are in {@link ScaaModel}. */
public record ScaaCase(
        Stock stock,
        double[][] spawningWeight,
        RandomEffects randomEffects,
        Mortality mortality,
        Estimation estimation,
        List<Gear> fleets,
        List<Gear> indices,
        boolean biasCorrect)
        implements AgeStructured {

    /** The choices of {@code random_effects}. */
    public enum RandomEffects {
        RECRUITMENT,
        NUMBERS_AT_AGE
    }

    /** The choices of {@code mortality.form}. */
    public enum Mortality {
        KNOWN,
        CONSTANT,
        ALLOMETRIC
    }

    /** The choices of {@code estimation}. */
    public enum Estimation {
        ML,
        REML
    }

    /** The case with the keys of its {@code asap3} file in place of that key, so that it stands alone. */
    public static Document expand(Document document) {
        Section root = document.read();
        if (!root.has("asap3")) {
            return document;
        }
        String origin = root.file("asap3").toString();
        root.findings().throwIfAny();
        Asap3File file = Asap3File.read(root.fileText("asap3"), origin);
        Node merged = document.over(file.keys(), origin).root();
        return document.replaced(withoutKeys(merged, List.of("asap3"), List.of("yield", "age_composition"), origin));
    }

    /** Removes keys from the top level, and those of one origin from each fleet that has a {@code catch_at_age}. */
    private static Node withoutKeys(Node root, List<String> ofRoot, List<String> ofFleet, @Nullable String origin) {
        Map<String, Node> keys = new LinkedHashMap<>(root.keys());
        keys.keySet().removeAll(ofRoot);
        Node fleets = keys.get("fleet");
        if (fleets != null && fleets.isList()) {
            List<Node> kept = new ArrayList<>();
            for (Node fleet : fleets.items()) {
                Map<String, Node> own = new LinkedHashMap<>(fleet.keys());
                own.entrySet()
                        .removeIf(entry -> ofFleet.contains(entry.getKey())
                                && (origin == null || entry.getValue().origin().equals(origin)));
                kept.add(
                        fleet.keys().containsKey(Gear.CATCH_AT_AGE)
                                ? new Node(own, fleet.origin(), fleet.folder())
                                : fleet);
            }
            keys.put("fleet", new Node(kept, fleets.origin(), fleets.folder()));
        }
        return new Node(keys, root.origin(), root.folder());
    }

    public static ScaaCase read(Section root, Scope scope) {
        Section keys = root.section("stock");
        Stock stock = Stock.read(keys, scope, Tables.CONTRACT, 2);
        Mortality mortality = root.section("mortality").choice("form", Mortality.KNOWN);
        if (mortality == Mortality.ALLOMETRIC) {
            // Reports each weight that has no logarithm.
            Tables.CONTRACT.byAge(keys, "weight", stock.years(), stock.ages(), Domain.POSITIVE);
        }
        root.section("recruitment").choice("form", Form.CONSTANT, List.of(Form.CONSTANT));
        List<Gear> fleets = fleets(root, stock);
        return new ScaaCase(
                stock,
                Tables.CONTRACT.byAge(
                        keys, "spawning_weight", stock.years(), stock.ages(), Domain.NOT_NEGATIVE, stock.weight()),
                root.choice("random_effects", RandomEffects.RECRUITMENT),
                mortality,
                root.choice("estimation", Estimation.ML),
                fleets,
                indices(root, scope, stock, fleets),
                root.flag("bias_correct", false));
    }

    private static List<Gear> fleets(Section root, Stock stock) {
        List<Gear> fleets = new ArrayList<>();
        boolean fished = false;
        for (Section entry : root.entries("fleet")) {
            Gear fleet = Gear.fleet(entry, stock);
            fleets.add(fleet);
            fished |= !fleet.totals().isEmpty();
        }
        if (fleets.isEmpty()) {
            root.report(
                    "fleet", "the case has no [[fleet]]", "Add one with a name and its yield, or name an asap3 file");
        } else if (!fished && !root.findings().hasFaults()) {
            root.report(
                    "fleet",
                    "no fleet has a yield above 0 in " + stock.years(),
                    "Check the yields: without a catch, nothing gives the size of the stock");
        }
        return fleets;
    }

    private static List<Gear> indices(Section root, Scope scope, Stock stock, List<Gear> fleets) {
        List<Gear> indices = new ArrayList<>();
        for (Section entry : scope.indices(root)) {
            for (Gear fleet : fleets) {
                if (fleet.name().equals(entry.text("name"))) {
                    entry.report("name", "a fleet has this name too", "Give each fleet and index its own");
                }
            }
            Totals totals = Totals.ofIndex(entry, stock);
            if (totals.isEmpty() && totals.table().isReadable()) {
                totals.table().warn(entry.text("name") + " has no value in " + stock.years() + ", and is left out");
                Scope.leaveOut(root, entry);
            } else {
                indices.add(Gear.index(entry, stock, totals));
            }
        }
        return indices;
    }

    @Override
    public void describe(Description description) {
        new ScaaModel(this, description).describe();
    }

    @Override
    public Fit minimise(StockModel model, Search search) {
        return estimation == Estimation.REML
                ? RestrictedFit.minimise(model, search)
                : KnifeEdges.retried(model, search, model.objective().minimise(search));
    }

    @Override
    public Verdict judge(StockModel model, Fit fit) {
        return estimation == Estimation.REML ? RestrictedFit.judge(model, fit) : Verdict.of(model, fit);
    }

    /** A yield and a composition are drawn separately, so a {@code catch_at_age} becomes the two of them. */
    @Override
    public Document forSimulatedData(Document document, Description description, Values truth) {
        List<Map<String, Object>> split = new ArrayList<>();
        for (Gear fleet : fleets) {
            AgeComposition composition = fleet.composition();
            if (composition != null && fleet.totals().derived()) {
                split.add(Map.of(
                        "name", fleet.name(),
                        "yield", fleet.totals().grid(stock.years()),
                        "age_composition", composition.table().grid()));
            }
        }
        return split.isEmpty()
                ? document
                : document.replaced(withoutKeys(document.root(), List.of(), List.of(Gear.CATCH_AT_AGE), null))
                        .with(Map.of("fleet", split));
    }

    @Override
    public @Nullable String whyNotComparable() {
        return estimation == Estimation.REML
                ? "it is fitted by REML, whose objective does not compare between models"
                : null;
    }
}
