package firerisk.pipeline;

import firerisk.method.Edition;
import firerisk.stage.fire.PoolFireEvent;
import firerisk.stage.outflow.OutflowEvent;
import firerisk.stage.outflow.OutflowResult;
import firerisk.substance.Substance;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The work that gives one field: any {@code outflow}; then {@code pool-fire} and {@code probit} for each wind speed, or the
 * calls of other hazards. It holds no position, so equal equipment has equal jobs.
 */
public record FieldJob(
        String id,
        @Nullable OutflowEvent outflow,
        @Nullable Double poolAreaM2,
        @Nullable Fire poolFire,
        @Nullable List<Double> windSpeedsMS,
        @Nullable List<Call> calls) {
    /** An event for {@code pool-fire}, less the pool's area and the wind's speed. */
    public record Fire(
            Edition method,
            Substance substance,
            double airTemperatureC,
            @Nullable Double poolWidthM,
            @Nullable Double emissivePowerKwM2,
            boolean trace) {
        PoolFireEvent event(double area, double windSpeed) {
            return new PoolFireEvent(
                    method, substance, airTemperatureC, area, poolWidthM, windSpeed, emissivePowerKwM2, null, trace);
        }
    }

    /** The same job, with the id that its inputs give it. */
    FieldJob identified() {
        return new FieldJob(Digest.of(this), outflow, poolAreaM2, poolFire, windSpeedsMS, calls);
    }

    List<Double> speeds() {
        return Objects.requireNonNullElse(windSpeedsMS, List.of());
    }

    List<Call> hazardCalls() {
        return Objects.requireNonNullElse(calls, List.of());
    }

    /** The functions of its hazards, in the order of its calls. They run after {@code outflow} and before {@code probit}. */
    public List<Operation> hazards() {
        return poolFire != null
                ? List.of(Operation.POOL_FIRE)
                : hazardCalls().stream().map(Call::function).distinct().toList();
    }

    /** What burns, however it was let out, given what {@code outflow} answered if it was asked. */
    FieldJob fire(@Nullable OutflowResult spilt) {
        return new FieldJob("", null, poolFire == null ? null : poolArea(spilt), poolFire, windSpeedsMS, calls);
    }

    /** The area of any pool, m², given what {@code outflow} answered if it was asked. */
    @Nullable
    Double poolArea(@Nullable OutflowResult spilt) {
        return spilt != null ? spilt.poolAreaM2() : poolAreaM2;
    }
}
