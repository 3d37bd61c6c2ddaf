package firerisk.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import firerisk.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The example events of version 0.4.0, each beside the fields that its program answered with. These files never change: an event
 * must still be taken, and its result may only gain fields. Values are not held, as a wrong one may be corrected.
 */
class CompatibilityTest {
    private static final Path FOLDER = Path.of("src/test/resources/released/0.4.0");

    static List<String> events() {
        return Stream.of(FOLDER.toFile().list())
                .filter(file -> file.endsWith(".json"))
                .map(file -> file.replace(".json", ""))
                .sorted()
                .toList();
    }

    @Test
    void holdsThirteenFunctionsAndFourSites() {
        assertThat(events()).hasSize(17);
    }

    @ParameterizedTest
    @MethodSource("events")
    void anEventStillGivesEveryFieldWithItsType(String name) throws IOException {
        JsonNode result = new Example(Example.read(FOLDER.resolve(name + ".json"))).run(Example.operationOf(name));

        assertThat(fields(result, "").distinct()).containsAll(Files.readAllLines(FOLDER.resolve(name + ".fields")));
    }

    private static Stream<String> fields(JsonNode node, String path) {
        if (node.isObject()) {
            return node.propertyStream().flatMap(field -> fields(field.getValue(), path + "/" + field.getKey()));
        }
        return Stream.concat(
                Stream.of(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT)),
                node.valueStream().flatMap(item -> fields(item, path + "/*")));
    }
}
