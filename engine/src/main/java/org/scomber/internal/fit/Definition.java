package org.scomber.internal.fit;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.scomber.FitResult;
import org.scomber.Options;
import org.scomber.internal.advice.AdviceSettings;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Section;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Scope;

/** A case that has been checked, from which any number of models can be built. */
public final class Definition {
    /** One reading of the case, whose description has not been compiled. */
    public record Reading(Specification specification, Description description, List<String> warnings) {}

    private final Document document;
    private final Family family;
    private final String title;
    private final Specification specification;
    private final AdviceSettings advice;
    private final List<String> warnings;
    private final FitResult.@Nullable LambdaSearch lambdaSearch;
    /** The reading that checked the case serves the first model too. */
    private final AtomicReference<Reading> unused = new AtomicReference<>();

    /** Throws an {@link org.scomber.InputException} with all the faults of the case. */
    public Definition(Document given) {
        this(given, null);
    }

    /** The same, for a case whose ridge weight this search chose. */
    public Definition(Document given, FitResult.@Nullable LambdaSearch lambdaSearch) {
        this.lambdaSearch = lambdaSearch;
        Section head = given.read();
        head.require("model", "\"sam\"");
        family = head.choice("model", Family.SAM);
        head.findings().throwIfAny();
        document = family.expand(given);
        Section root = document.read();
        root.text("model");
        title = root.text("title", document.name());
        specification = family.read(root, Scope.WHOLE);
        advice = AdviceSettings.read(root, specification);
        Description description = Description.checked(root, specification::describe);
        root.reportUnknownKeys();
        root.findings().throwIfAny();
        warnings = root.findings().warnings();
        unused.set(new Reading(specification, description, warnings));
    }

    public Document document() {
        return document;
    }

    public Family family() {
        return family;
    }

    public String title() {
        return title;
    }

    public Specification specification() {
        return specification;
    }

    public AdviceSettings advice() {
        return advice;
    }

    public List<String> warnings() {
        return warnings;
    }

    public FitResult.@Nullable LambdaSearch lambdaSearch() {
        return lambdaSearch;
    }

    /** The case that every command works on: see {@link Specification#settle}. */
    public Definition settled(Options options) {
        return specification.settle(this, options);
    }

    /** A new reading. Part of a case may be bad input even though the whole is not. */
    public Reading read(Scope scope) {
        Reading reading = scope.isWhole() ? unused.getAndSet(null) : null;
        if (reading != null) {
            return reading;
        }
        Section root = document.read();
        Specification part = family.read(root, scope);
        root.findings().throwIfAny();
        Description description = new Description(root.section("parameters"));
        part.describe(description);
        root.findings().throwIfAny();
        return new Reading(part, description, root.findings().warnings());
    }

    public StockModel build(Options options) {
        return build(Scope.WHOLE, options);
    }

    public StockModel build(Scope scope, Options options) {
        return StockModel.compile(this, read(scope), options);
    }

    public Fitted fit(Start start, Options options) {
        return build(options).fit(start);
    }
}
