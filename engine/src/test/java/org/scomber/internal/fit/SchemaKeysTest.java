package org.scomber.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scomber.InputException;
import org.scomber.StudyPlan;
import org.scomber.internal.ExampleStock;
import org.scomber.internal.advice.AdviceSettings;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Trees;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Scope;

/** The schemas in docs/schemas have every key that a reading asks for, and no other. */
class SchemaKeysTest {
    /** The sections whose keys are names, for which a path has a star. */
    private static final Set<String> BY_NAME = Set.of("parameters", "selectivity_curves");
    /** The keys that say how to read a file are the same wherever a table is given. */
    private static final String ANY_TABLE = "(a table).";

    /** Changes to the example that open the parts of its reading which it leaves shut. */
    private static List<String> variants(Family family) {
        return switch (family) {
            case SAM -> List.of("stock.weight = {file = 'weight.csv'}");
            case VPA -> List.of("stock.weight = {file = 'weight.csv'}", "table_layout = 'frasyr'");
            case SCAA -> List.of("""
                fleet = [{name = 'more', yield = {file = 'yield_trawl.csv'}, selectivity_curves.a.from = 1995}]
                index = [{name = 'other', data = 'index_eggs.csv', selectivity_curves.a.from = 1995}]
                """);
            case LENGTH_AGE -> List.of("index = [{name = 'acoustic', data = {file = 'index_acoustic.csv'}}]");
            case LENGTH_COHORT -> List.of("stock.length_weight = {file = 'yield.csv'}");
        };
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aFamilyAsksForTheKeysOfItsSchema(Family family) throws IOException, ReflectiveOperationException {
        Document example = Document.load(ExampleStock.original(family.key()));
        Set<String> asked = new TreeSet<>(Set.of("format_version", "extends", "model", "title"));
        if (family == Family.SCAA) {
            asked.add("asap3");
        }
        addAsked(read(family, example), "", asked);
        for (String variant : variants(family)) {
            @SuppressWarnings("unchecked")
            Map<String, ?> changes = (Map<String, ?>) Trees.readToml(variant, "variant");
            addAsked(read(family, example.with(changes)), "", asked);
        }
        JsonNode schema = schema("case");
        Set<String> described = new TreeSet<>();
        addDescribed(schema, schema.at("/definitions/" + family.key()), "", described);
        assertThat(described.stream().filter(key -> !asked.contains(key)))
                .as("never asked for")
                .isEmpty();
        assertThat(asked.stream().filter(key -> !described.contains(key)))
                .as("not in the schema")
                .isEmpty();
    }

    @Test
    void aStudyAsksForTheKeysOfItsSchema() throws IOException {
        Set<String> described = new TreeSet<>();
        addDescribed(schema("study"), schema("study"), "", described);
        described.removeAll(Set.of("format_version", "extends"));
        Map<String, ?> keys = Map.of("kind", "self-test", "cases", "a.toml", "replicates", 1, "x".repeat(20), 1);
        InputException refusal = catchThrowableOfType(InputException.class, () -> StudyPlan.of(keys, Path.of("")));
        assertThat(refusal.faults().get(0).fix().replace("Use one of ", "").split(", | and | or ", -1))
                .filteredOn(key -> !key.equals("model"))
                .containsExactlyInAnyOrderElementsOf(described);
    }

    private static JsonNode schema(String name) throws IOException {
        return new ObjectMapper()
                .readTree(
                        Path.of("..", "docs", "schemas", name + ".schema.json").toFile());
    }

    /** A variant need not be a good case: what was asked before a fault still counts. */
    private static Section read(Family family, Document document) {
        Section root = document.read();
        try {
            Specification specification = family.read(root, Scope.WHOLE);
            AdviceSettings.read(root, specification);
            root.findings().throwIfAny();
            specification.describe(new Description(root.section("parameters")));
        } catch (InputException e) {
            assertThat(e.faults()).isNotEmpty();
        }
        return root;
    }

    private static void addAsked(Section section, String path, Set<String> paths) throws ReflectiveOperationException {
        Collection<?> keys = (Collection<?>) field(section, "asked");
        Map<?, ?> children = (Map<?, ?>) field(section, "children");
        boolean named = BY_NAME.stream().anyMatch(name -> path.endsWith(name + "."));
        for (Object key : keys) {
            String full = (keys.contains("file") ? ANY_TABLE : path) + (named ? "*" : key);
            paths.add(full);
            if (children.get(key) instanceof List<?> sections) {
                for (Object child : sections) {
                    addAsked((Section) child, full + ".", paths);
                }
            }
        }
    }

    private static Object field(Section section, String name) throws ReflectiveOperationException {
        Field field = Section.class.getDeclaredField(name);
        field.setAccessible(true);
        return field.get(section);
    }

    private static void addDescribed(JsonNode root, JsonNode schema, String path, Set<String> paths) {
        String reference = schema.path("$ref").asText();
        if (!reference.isEmpty()) {
            addDescribed(
                    root,
                    root.requiredAt(reference.substring(1)),
                    reference.endsWith("File") ? ANY_TABLE : path,
                    paths);
        }
        schema.path("anyOf").forEach(one -> addDescribed(root, one, path, paths));
        if (schema.has("items")) {
            addDescribed(root, schema.get("items"), path, paths);
        }
        if (schema.path("additionalProperties").has("properties")) {
            paths.add(path + "*");
            addDescribed(root, schema.get("additionalProperties"), path + "*.", paths);
        }
        for (Map.Entry<String, JsonNode> key : schema.path("properties").properties()) {
            paths.add(path + key.getKey());
            addDescribed(root, key.getValue(), path + key.getKey() + ".", paths);
        }
    }
}
