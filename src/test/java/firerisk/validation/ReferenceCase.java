package firerisk.validation;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import firerisk.Example;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A row of {@code src/test/resources/cases}: an event, or the name of an example and the changes to it; the figures that
 * it must give; and their source, which is published or model-labelled.
 */
public record ReferenceCase(String name, String source, String function, JsonNode result, List<Figure> figures) {
    private static final String PUBLISHED = "published: ";
    private static final String MODEL_LABELLED = "model-labelled: ";

    /** One expected value beside ours. With no tolerance, they must be equal. */
    record Figure(String pointer, JsonNode expected, double tolerance, JsonNode ours) {
        boolean holds() {
            if (!expected.isNumber()) {
                return expected.equals(ours);
            }
            return ours.isNumber()
                    && abs(ours.asDouble() - expected.asDouble()) <= tolerance * abs(expected.asDouble());
        }
    }

    /** Every case, run with its trace on, in the order of the functions. */
    public static List<ReferenceCase> runAll() {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            return files.sorted()
                    .flatMap(file -> Example.read(file).valueStream())
                    .map(ReferenceCase::run)
                    .sorted(Comparator.comparing(row -> Example.operation(row.function())))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isPublished() {
        assertThat(source).as(name).matches("(%s|%s).+".formatted(PUBLISHED, MODEL_LABELLED));
        return source.startsWith(PUBLISHED);
    }

    String citation() {
        return source.substring((isPublished() ? PUBLISHED : MODEL_LABELLED).length());
    }

    private static ReferenceCase run(JsonNode row) {
        Example event =
                row.get("event").isTextual() ? Example.of(row.get("event").asText()) : new Example(row.get("event"));
        for (Map.Entry<String, JsonNode> change : row.path("change").properties()) {
            event = event.with(change.getKey(), change.getValue());
        }
        String function = row.get("function").asText();
        JsonNode result = event.with("/trace", true).run(Example.operation(function));
        List<Figure> figures = row.get("expect").properties().stream()
                .map(expectation -> figure(expectation.getKey(), expectation.getValue(), result))
                .toList();
        return new ReferenceCase(row.get("name").asText(), row.get("source").asText(), function, result, figures);
    }

    private static Figure figure(String pointer, JsonNode expected, JsonNode result) {
        JsonNode ours = pointer.endsWith("/length")
                ? JsonNodeFactory.instance.numberNode(
                        result.at(pointer.replace("/length", "")).size())
                : result.at(pointer);
        return expected.isObject()
                ? new Figure(
                        pointer,
                        expected.get("value"),
                        expected.get("tolerance").asDouble(),
                        ours)
                : new Figure(pointer, expected, 0, ours);
    }
}
