package firerisk.risk.field;

import firerisk.geometry.Interval;
import firerisk.method.Reach;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a scenario does about its source, wherever that is: outcomes whose probabilities sum to 1. Equal equipment shares one. */
public final class Pattern {
    /** A sector that can point anywhere is tried in this many directions. */
    static final int DIRECTIONS = 3600;

    private final List<Outcome> outcomes;
    private final double reach;
    private volatile @Nullable Wedges wedges;
    private volatile double core = Double.NaN;

    public Pattern(List<Outcome> outcomes) {
        this.outcomes = List.copyOf(outcomes);
        this.reach = curves().mapToDouble(Curve::reach).max().orElseThrow();
    }

    /** A pattern and its weight among others. */
    public record Share(Pattern pattern, double weight) {}

    /** What happens when any one of several scenarios does. The weights sum to 1. */
    public static Pattern mixed(List<Share> shares) {
        return new Pattern(shares.stream()
                .flatMap(share -> share.pattern().outcomes.stream()
                        .map(outcome -> new Outcome(
                                share.weight() * outcome.probability(), outcome.around(), outcome.sector())))
                .toList());
    }

    List<Outcome> outcomes() {
        return outcomes;
    }

    double reach() {
        return reach;
    }

    Stream<Curve> curves() {
        return outcomes.stream().flatMap(Outcome::curves).distinct();
    }

    /** Built on first use, as most patterns are only ever a part of a mixed one. */
    Wedges wedges() {
        Wedges known = wedges;
        return known != null ? known : build();
    }

    /** The least distance, m, at which one of its curves falls to half of its value at 0. */
    double core() {
        if (Double.isNaN(core)) {
            core = curves().filter(curve -> curve.reach() > 0)
                    .mapToDouble(curve -> Reach.of(distance -> curve.at(distance) >= curve.at(0) / 2))
                    .min()
                    .orElse(0);
        }
        return core;
    }

    /** The greatest chance at a distance or beyond it, along any bearing. */
    double highestFrom(double distance) {
        if (distance > reach) {
            return 0;
        }
        Wedges all = wedges();
        return all.isRoundFrom(distance)
                ? all.unaimed().highestFrom(distance)
                : all.over(new Interval(distance, reach), AreaIntegral.FULL_CIRCLE)
                        .high();
    }

    /** The probability of each outcome. One that sweeps stands for each of its directions. */
    double[] probabilities() {
        return outcomes.stream()
                .flatMapToDouble(outcome ->
                        IntStream.range(0, ways(outcome)).mapToDouble(way -> outcome.probability() / ways(outcome)))
                .toArray();
    }

    static int ways(Outcome outcome) {
        return outcome.sweeps() ? DIRECTIONS : 1;
    }

    private synchronized Wedges build() {
        Wedges known = wedges;
        if (known == null) {
            known = new Wedges(outcomes);
            wedges = known;
        }
        return known;
    }
}
