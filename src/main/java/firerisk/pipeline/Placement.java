package firerisk.pipeline;

import firerisk.fire.Flame;
import firerisk.method.Provision;
import firerisk.risk.Accident;
import firerisk.risk.field.Field;
import firerisk.risk.field.FilledBund;
import firerisk.risk.field.Pattern;
import firerisk.risk.field.Place;
import firerisk.risk.field.RowField;
import firerisk.risk.scenario.Hazard;
import firerisk.risk.scenario.Scenario;
import firerisk.risk.site.Shelter;
import firerisk.risk.site.Site;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays the profiles of one fire on the plan, for each scenario that ends in it. These share patterns, and in one place fields. */
final class Placement {
    private final Site site;
    private final Seats seats;
    private final Set<Shelter> shelters = new LinkedHashSet<>(List.of(Shelter.OPEN));
    private final Map<Effect, Pattern> patterns = new HashMap<>();
    private final Map<Laying, Field> fields = new HashMap<>();

    /** All else that a pattern depends on. */
    private record Effect(Hazard hazard, double shift, Shelter shelter) {}

    private record Laying(Effect effect, Place place) {}

    Placement(Site site, Seats seats) {
        this.site = site;
        this.seats = seats;
        site.areas().forEach(area -> shelters.add(area.shelter()));
        site.buildings().forEach(building -> shelters.add(building.shelter()));
    }

    Accident place(Plan.Entry entry, FieldParts parts) {
        Scenario scenario = entry.scenario();
        Seats.Seat seat = seats.of(scenario, parts);
        boolean wallsMatter = scenario.blasts() && !site.method().has(Provision.ONE_BLAST_PROBIT);
        Map<Shelter, Field> byShelter = new HashMap<>();
        for (Shelter shelter : shelters) {
            Effect effect = new Effect(
                    scenario.hazard(), seat.shift(), new Shelter(shelter.indoors() && wallsMatter, shelter.shielded()));
            byShelter.put(
                    shelter,
                    fields.computeIfAbsent(
                            new Laying(effect, seat.place()), laying -> lay(laying, entry.job(), parts)));
        }
        return new Accident(scenario, Map.copyOf(byShelter));
    }

    private Field lay(Laying laying, FieldJob job, FieldParts parts) {
        Effect effect = laying.effect();
        FieldJob.Fire fire = job.poolFire();
        if (laying.place() instanceof FilledBund pool
                && fire != null
                && fire.poolWidthM() != null
                && !effect.shelter().shielded()) {
            return row(pool, parts);
        }
        return laying.place()
                .lay(patterns.computeIfAbsent(
                        effect,
                        key -> new Patterns(parts, key.shelter(), key.shift()).of(key.hazard(), site.weather())));
    }

    private Field row(FilledBund pool, FieldParts parts) {
        List<Flame> bySpeed = parts.winds().stream()
                .map(FieldParts.InWind::poolFire)
                .map(fire -> new Flame(
                        fire.poolDiameterM(),
                        fire.flameLengthM(),
                        Math.toRadians(fire.flameTiltDeg()),
                        fire.emissivePowerKwM2()))
                .toList();
        List<RowField.Weather> weathers = site.weather().spells().stream()
                .map(spell -> new RowField.Weather(spell.share(), bySpeed.get(spell.speedIndex()), spell.downwind()))
                .toList();
        return new RowField(site.method(), pool, weathers);
    }
}
