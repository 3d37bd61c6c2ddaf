package firerisk.run;

import firerisk.json.Document;
import firerisk.pipeline.Operation;
import java.util.Optional;

/** One invocation of a function by the state machine. Its event and its answer are internal. */
public sealed interface Task permits StartTask, BatchTask, SumTask, ReportTask {

    Ticket ticket();

    Record run(Store store);

    /** Empty if the event is not one of the state machine's. */
    static Optional<Task> of(Operation function, Document event) {
        return switch (function) {
            case PLAN ->
                event.has(StartTask.FIELD)
                        ? Optional.of(new StartTask(event.at("/" + StartTask.FIELD)))
                        : Optional.empty();
            case AGGREGATE -> ticketIn(event).map(SumTask::new);
            case REPORT -> ticketIn(event).map(ReportTask::new);
            case OUTFLOW, POOL_FIRE, JET_FIRE, FIREBALL, FLASH_FIRE, CLOUD_EXPLOSION, PROBIT, EVACUATION ->
                ticketIn(event).map(ticket -> new BatchTask(function, ticket));
            case INSTALLATION_RISK, ASSESS -> Optional.empty();
        };
    }

    private static Optional<Ticket> ticketIn(Document event) {
        return event.has("run_id") ? Optional.of(event.bind(Ticket.class)) : Optional.empty();
    }
}
