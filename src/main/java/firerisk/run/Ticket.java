package firerisk.run;

import firerisk.input.Checked;
import firerisk.input.Problems;
import firerisk.input.Range;
import firerisk.pipeline.Operation;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that passes between two steps of a run: which batch or tile to work on, and for the state machine's choice, which
 * function has that batch next. With no batch and no tile, it asks {@code aggregate} for the sum, or {@code report} for the documents.
 */
public record Ticket(
        String runId,
        @Nullable @Range(min = 0, max = 1000) Integer batch,
        @Nullable @Range(min = 0, max = 1000) Integer tile,
        @Nullable Operation next)
        implements Checked {

    /** That of a new run. Its id is drawn from a secure source, so no event can choose it. */
    static Ticket fresh() {
        return new Ticket(UUID.randomUUID().toString(), null, null, null);
    }

    @Override
    public void check(Problems problems) {
        if (!runId.matches("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")) {
            problems.add("/run_id", "must be the id that plan gave the run");
        }
    }
}
