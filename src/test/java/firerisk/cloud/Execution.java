package firerisk.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import firerisk.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** How a run of the state machine ended, and the interpreter's events. */
record Execution(JsonNode output, String error, String cause, List<Entry> events) {

    /** An event, with the size of the largest input or output that it carries. */
    record Entry(String type, String state, String stateType, int bytes) {}

    /** Runs the deployed definition on aws-local-stepfunctions, which calls its functions at this server. */
    static Execution of(JsonNode input, Loopback lambda) {
        ProcessBuilder node = lambda.asAwsOf(
                List.of("node", Tools.node().resolve("execute.mjs").toString()));
        // Only the definition may retry.
        node.environment().put("AWS_MAX_ATTEMPTS", "1");
        Tools.Exit exit =
                Tools.run(node, "{\"definition\": " + Template.deployedDefinition() + ", \"input\": " + input + "}");
        assertThat(exit.status()).as(exit.err()).isZero();
        try {
            return new ObjectMapper().readValue(exit.out(), Execution.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A field of the output of a run that must have succeeded. */
    String get(String field) {
        assertThat(error).as(cause).isNull();
        return output.get(field).asText();
    }

    long entered(String state) {
        return count(
                event -> event.type().equals("StateEntered") && event.state().equals(state));
    }

    long retries() {
        return count(event -> event.type().equals("StateRetried"));
    }

    long tasks() {
        return count(event ->
                event.type().equals("StateEntered") && event.stateType().equals("Task"));
    }

    /** What Step Functions bills: each state entered, each retry, and the start and the end. */
    long transitions() {
        return count(event -> event.type().equals("StateEntered")) + retries() + 2;
    }

    int largestPayload() {
        return events.stream().mapToInt(Entry::bytes).max().orElseThrow();
    }

    /**
     * The events that AWS would record. Beside the interpreter's, each attempt at a task is scheduled, started and ended, and
     * each map or parallel state is started and ended.
     */
    long history() {
        long fanOuts = count(event ->
                event.type().equals("StateEntered") && Set.of("Map", "Parallel").contains(event.stateType()));
        long own = count(event -> event.type().matches("Execution.*|MapIteration.*|StateEntered|StateExited"));
        return own + 3 * (tasks() + retries()) + 2 * fanOuts;
    }

    private long count(Predicate<Entry> which) {
        return events.stream().filter(which).count();
    }
}
