package firerisk.pipeline;

import firerisk.stage.HazardResult;
import firerisk.stage.fire.PoolFireResult;
import firerisk.stage.fire.PoolFireStage;
import firerisk.stage.harm.Model;
import firerisk.stage.harm.ProbitEvent;
import firerisk.stage.harm.ProbitResult;
import firerisk.stage.harm.ProbitStage;
import firerisk.stage.outflow.OutflowResult;
import firerisk.stage.outflow.OutflowStage;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field on its way through the stages: its job, and what {@code outflow} and its hazards' functions have given so far. */
public record FieldWork(
        FieldJob job, @Nullable OutflowResult outflow, List<PoolFireResult> poolFires, List<Reply> replies) {

    public static FieldWork of(FieldJob job) {
        return new FieldWork(job, null, List.of(), List.of());
    }

    /** Runs in this process every stage after {@code outflow}, which planning has run. */
    static FieldParts whole(FieldJob job, @Nullable OutflowResult spilt) {
        FieldWork work = new FieldWork(job, spilt, List.of(), List.of());
        for (Operation hazard : job.hazards()) {
            work = work.after(hazard);
        }
        return work.withProbits();
    }

    /** Runs {@code outflow}, or one of the job's hazards. */
    public FieldWork after(Operation function) {
        return switch (function) {
            case OUTFLOW ->
                job.outflow() == null ? this : new FieldWork(job, OutflowStage.run(job.outflow()), poolFires, replies);
            case POOL_FIRE ->
                new FieldWork(
                        job, outflow, job.speeds().stream().map(this::burn).toList(), replies);
            default -> {
                Stream<Reply> more = job.hazardCalls().stream()
                        .filter(call -> call.function() == function)
                        .map(Call::run);
                yield new FieldWork(
                        job,
                        outflow,
                        poolFires,
                        Stream.concat(replies.stream(), more).toList());
            }
        };
    }

    /** Runs {@code probit}, the last stage. The parts keep only what a site's result needs of the profiles and their traces. */
    public FieldParts withProbits() {
        List<Call> calls = job.hazardCalls();
        return new FieldParts(
                job.id(),
                outflow,
                poolFires.stream()
                        .map(flame -> new FieldParts.InWind(flame.withoutProfile(), probit(flame, Model.HEAT)))
                        .toList(),
                IntStream.range(0, calls.size())
                        .mapToObj(i -> answer(calls.get(i), replies.get(i)))
                        .toList());
    }

    private PoolFireResult burn(double windSpeed) {
        return PoolFireStage.run(
                Objects.requireNonNull(job.poolFire()).event(Objects.requireNonNull(job.poolArea(outflow)), windSpeed));
    }

    private static Reply answer(Call call, Reply reply) {
        return reply.with(call.models().stream()
                .map(model -> probit(reply.result(), model))
                .toList());
    }

    /** By the hazard's method, and traced if the hazard is. */
    private static ProbitResult probit(HazardResult hazard, Model model) {
        return ProbitStage.run(ProbitEvent.of(hazard.method(), model, hazard.profile(), hazard.trace() != null))
                .workedAs(hazard);
    }
}
