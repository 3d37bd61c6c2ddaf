package firerisk.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import firerisk.Example;
import firerisk.MemoryStore;
import firerisk.Reports;
import firerisk.json.Document;
import firerisk.pipeline.Operation;
import firerisk.report.OutputFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The function {@code report}, called by itself. */
class ReportEventTest {
    private static final Example EVENT = Example.of("report");
    private static final Example SITE = new Example(EVENT.at("/site"));

    private final MemoryStore store = new MemoryStore();

    private JsonNode call(Example event) {
        return Example.json(DirectCall.answer(Operation.REPORT, Document.parse(event.bytes()), () -> store));
    }

    @Test
    void theDocumentsGoToTheBucketAndTheAnswerGivesTheirKeys() {
        JsonNode answer = call(EVENT.without("/inline").without("/lang").with("/outputs", List.of("html", "contours")));

        assertThat(store.objects.keySet())
                .containsExactlyInAnyOrder(
                        answer.get("html_key").asText(), answer.get("dxf_key").asText())
                .allMatch(key -> key.matches("results/[0-9a-f-]{36}/(report.html|risk.dxf)"));
        assertThat(new String(store.objects.get(answer.get("html_key").asText()), StandardCharsets.UTF_8))
                .isEqualTo(Reports.text(SITE, "ru", OutputFile.HTML))
                .contains(answer.get("input_sha256").asText());
        assertThat(answer.get("bucket").asText()).isEqualTo("memory");
        assertThat(answer.has("files")).isFalse();
    }

    @Test
    void inlineTheyAreInTheAnswerAndNothingIsStored() {
        JsonNode file = call(EVENT).at("/files/0");

        assertThat(file.get("name").asText()).isEqualTo("report.html");
        assertThat(Base64.getDecoder().decode(file.get("base64").asText()))
                .isEqualTo(Reports.filing(SITE, "en").bytes(OutputFile.HTML));
        assertThat(store.objects).isEmpty();
    }

    @Test
    void nothingIsRenderedUnlessItIsAskedFor() {
        assertThat(EVENT.without("/outputs").problems(Operation.REPORT)).containsExactly("/outputs: is required");
    }

    @Test
    void aResultIsReportedOnlyIfItIsThatOfTheSite() {
        Example withResult = EVENT.with("/result", SITE.run(Operation.ASSESS));

        assertThat(call(withResult)).isEqualTo(call(EVENT));
        assertThat(withResult.with("/site/people/0/presence/0/share", 0.011).problems(Operation.REPORT))
                .singleElement()
                .asString()
                .startsWith("/result: is not what version");
    }

    @Test
    void aResultOfTheFirstReleaseIsReported() {
        Path released = Path.of("src/test/resources/released");
        JsonNode stored = Example.read(released.resolve("result-0.1.0.json"));

        JsonNode answer = call(EVENT.with("/site", Example.read(released.resolve("site-0.1.0.json")))
                .with("/result", stored));

        assertThat(answer.get("verdict")).isEqualTo(stored.get("verdict"));
    }

    @Test
    void aSitesProblemsAreUnderItsPath() {
        assertThat(EVENT.without("/site/substances/0/liquid_density_kg_m3").problems(Operation.REPORT))
                .isNotEmpty()
                .allMatch(problem -> problem.startsWith("/site/substances/0/liquid_density_kg_m3"));
    }
}
