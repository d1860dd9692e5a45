package org.scomber.internal.scaa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;
import org.scomber.internal.scaa.SelectivityBlock.Form;
import org.scomber.internal.scaa.SelectivityBlock.Setting;

/** Reads the selectivity blocks of a fleet or an index. */
final class SelectivityKeys {
    /** Blocks in full, as an ASAP3 file has them. They give way to {@code selectivity} and {@code selectivity_blocks}. */
    static final String CURVES = "selectivity_curves";
    /** The forms of an ASAP3 file that this model lacks. */
    static final String DOUBLE_LOGISTIC = "double-logistic";

    static final String LINKED = "linked-to-a-fleet";

    private static final String FORMS = "selectivity";
    private static final String BLOCKS = "selectivity_blocks";
    private static final String FULLY_SELECTED = "fully_selected";
    private static final List<Form> ALL_FORMS = List.of(Form.values());

    private final Section source;
    private final Stock stock;
    private final Span seen;
    private final List<Integer> fullySelected;

    SelectivityKeys(Section source, Stock stock, Span seen) {
        this.source = source;
        this.stock = stock;
        this.seen = seen;
        fullySelected = source.integers(FULLY_SELECTED);
        for (int age : fullySelected) {
            if (!seen.contains(age)) {
                source.report(FULLY_SELECTED, "age " + age + " is not one of its ages, " + seen, "Correct it");
            }
        }
    }

    /** Those that have a year in the scope, with the labels of the whole case. */
    List<SelectivityBlock> read(boolean hasComposition) {
        boolean inFull = source.has(CURVES);
        inFull &= !source.has(FORMS);
        inFull &= !source.has(BLOCKS);
        List<SelectivityBlock> all = inFull ? curves() : blocks(hasComposition ? Form.LOGISTIC : Form.FLAT);
        if (!fullySelected.isEmpty() && all.stream().noneMatch(block -> block.form() == Form.BY_AGE)) {
            source.warn(FULLY_SELECTED, "no block is \"by-age\", so this has no effect");
        }
        List<SelectivityBlock> kept = new ArrayList<>();
        for (SelectivityBlock block : all) {
            if (stock.years().contains(block.years().get(0))) {
                kept.add(block);
            } else {
                source.warn(
                        inFull ? CURVES : BLOCKS,
                        "the block " + block.label() + " has no year in " + stock.years() + ", and is left out");
            }
        }
        return kept;
    }

    private List<SelectivityBlock> blocks(Form otherwise) {
        List<Integer> firsts = source.has(BLOCKS)
                ? source.integers(BLOCKS)
                : List.of(stock.years().first());
        List<String> words = source.has(FORMS) ? source.texts(FORMS) : List.of(Words.choice(otherwise));
        if (words.size() != 1 && words.size() != firsts.size()) {
            source.report(
                    FORMS,
                    "there are " + words.size() + " forms for " + firsts.size() + " blocks",
                    "Give one form, or one for each year of " + BLOCKS);
            return List.of();
        }
        NavigableMap<Integer, Integer> changes = new TreeMap<>();
        List<Form> forms = new ArrayList<>();
        for (int b = 0; b < firsts.size(); b++) {
            if (b > 0 && firsts.get(b) <= firsts.get(b - 1)) {
                source.report(BLOCKS, firsts.get(b) + " follows " + firsts.get(b - 1), "Put the years in rising order");
            }
            changes.put(firsts.get(b), b);
            forms.add(source.choose(FORMS, words.get(words.size() == 1 ? 0 : b), otherwise, ALL_FORMS));
        }
        Map<Integer, List<Integer>> years = yearsOfEach(changes, BLOCKS);
        List<SelectivityBlock> blocks = new ArrayList<>();
        for (int b = 0; b < firsts.size(); b++) {
            List<Integer> own = years.get(b);
            if (own == null) {
                source.warn(BLOCKS, "the block of " + firsts.get(b) + " has none of the years " + stock.allYears());
            } else {
                blocks.add(new SelectivityBlock(
                        label(own, years.size()), forms.get(b), own, seen, defaults(forms.get(b))));
            }
        }
        return blocks;
    }

    private List<Setting> defaults(Form form) {
        Span ages = stock.ages();
        List<Setting> settings = new ArrayList<>();
        if (form == Form.LOGISTIC) {
            settings.add(new Setting(ages.first() + ages.count() / 4.0, false));
            settings.add(new Setting(ages.count() / 10.0, false));
        } else if (form == Form.BY_AGE) {
            for (int age : seen.toArray()) {
                boolean full = source.has(FULLY_SELECTED) ? fullySelected.contains(age) : age == seen.last();
                settings.add(new Setting(full ? 1 : 0.5, full));
            }
        }
        return settings;
    }

    private List<SelectivityBlock> curves() {
        Section curves = source.section(CURVES);
        NavigableMap<Integer, String> changes = new TreeMap<>();
        for (String name : Objects.requireNonNull(source.get(CURVES)).keys().keySet()) {
            Section curve = curves.section(name);
            curve.require("from", "[" + stock.years().first() + "]");
            for (int year : curve.integers("from")) {
                if (changes.put(year, name) != null) {
                    curve.report("from", "two curves come into use in " + year, "Keep the year in one of them");
                }
            }
        }
        Map<String, List<Integer>> years = yearsOfEach(changes, CURVES);
        List<SelectivityBlock> blocks = new ArrayList<>();
        years.forEach((name, own) -> blocks.add(curve(curves.section(name), label(own, years.size()), own)));
        for (String name : changes.values()) {
            if (!years.containsKey(name)) {
                curves.section(name).ignoreRest();
            }
        }
        return blocks;
    }

    private SelectivityBlock curve(Section curve, String label, List<Integer> years) {
        String word = curve.text("form");
        if (word.equals(DOUBLE_LOGISTIC) || word.equals(LINKED)) {
            curve.report(
                    "form",
                    "the selectivity is " + word.replace('-', ' ') + ", which this model does not have",
                    "In the case, give " + source.text("name")
                            + " selectivity = \"by-age\" or \"logistic\"; an index may instead have use = false");
        }
        Form form = curve.choose("form", word, Form.FLAT, ALL_FORMS);
        double[] values = curve.numbers("values", Domain.ANY);
        double[] phases = curve.numbers("phases", Domain.ANY);
        int needed =
                form == Form.LOGISTIC ? 2 : form == Form.BY_AGE ? stock.ages().count() : 0;
        if (values.length < needed || phases.length != values.length) {
            curve.report("values", "this form needs " + needed + " values and as many phases", "Give them");
            return new SelectivityBlock(label, form, years, seen, defaults(form));
        }
        List<Setting> settings = new ArrayList<>();
        for (int j = 0; j < needed; j++) {
            boolean held = phases[j] <= 0;
            int age = stock.ages().at(j);
            if (form == Form.LOGISTIC) {
                settings.add(new Setting(values[j], held));
            } else if (fullySelected.contains(age)) {
                settings.add(new Setting(1, true));
            } else if (seen.contains(age)) {
                settings.add(new Setting(held ? values[j] : Math.min(Math.max(values[j], 0.05), 0.95), held));
            }
        }
        return new SelectivityBlock(label, form, years, seen, settings);
    }

    /** The case's years that each block has, given the years in which one comes into use. */
    private <T> Map<T, List<Integer>> yearsOfEach(NavigableMap<Integer, T> changes, String key) {
        Map<T, List<Integer>> years = new LinkedHashMap<>();
        for (int year : stock.allYears().toArray()) {
            Map.Entry<Integer, T> latest = changes.floorEntry(year);
            if (latest == null) {
                source.report(key, "no block holds in " + year, "Start the first block in the stock's first year");
            } else {
                years.computeIfAbsent(latest.getValue(), unused -> new ArrayList<>())
                        .add(year);
            }
        }
        return years;
    }

    private String label(List<Integer> years, int blocks) {
        return blocks == 1 ? source.text("name") : source.text("name") + ":" + years.get(0);
    }
}
