package firerisk.risk;

import firerisk.risk.field.Field;
import firerisk.risk.scenario.Scenario;
import firerisk.risk.site.Shelter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario laid on the plan, with its field for people in each shelter. Scenarios with the same fire in the same place share these. */
public record Accident(Scenario scenario, Map<Shelter, Field> fields) {
    Field field(Shelter shelter) {
        return Objects.requireNonNull(fields.get(shelter));
    }

    /** What accidents add to a risk, if each has the chance of the harm in question that its index gives. */
    static Stream<RiskSum.Part> parts(List<Accident> accidents, IntToDoubleFunction chance) {
        return IntStream.range(0, accidents.size())
                .filter(i -> chance.applyAsDouble(i) > 0)
                .mapToObj(i -> accidents.get(i).part(chance.applyAsDouble(i)));
    }

    private RiskSum.Part part(double chance) {
        return new RiskSum.Part(
                scenario.unit().item().id(), scenario.event().id(), scenario.hazard(), scenario.frequency() * chance);
    }
}
