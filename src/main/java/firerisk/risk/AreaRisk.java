package firerisk.risk;

import firerisk.geometry.Outline;
import firerisk.geometry.Point;
import firerisk.geometry.Triangle;
import firerisk.method.Provision;
import firerisk.risk.site.Shelter;
import firerisk.risk.site.Site;
import java.util.List;

/** What the site's accidents do to the people in one area or room. */
public final class AreaRisk {
    private final Outline outline;
    private final Shelter shelter;
    private final double min;
    private final double mean;
    private final double max;
    private final boolean byWorstPoint;

    /** Each accident's chance of death, as it enters {@link #counted}. */
    private final double[] chances;

    AreaRisk(Site site, Outline outline, Shelter shelter, Layers layers, List<Outline> walls) {
        this.outline = outline;
        this.shelter = shelter;
        List<Layer> near = layers.in(shelter).stream()
                .filter(layer -> layer.field().reaches(outline.bounds()))
                .toList();
        // Cut along the walls of bunds: a shared wall is where one field ends just as another starts.
        List<Triangle> triangles = outline.triangles(walls);
        Point worst = Extreme.worst(triangles, near);
        double[] atWorst = layers.ofEachAccident(shelter, field -> field.at(worst));
        double greatest = layers.risk(atWorst);
        // Where the worst point counts, no accident's own mean is needed, and the layers are far fewer.
        double ofLayers = !site.method().has(Provision.WORST_POINT)
                ? Double.NaN
                : Cores.each(near, layer -> layer.frequency() * layer.field().meanOver(outline)).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        this.byWorstPoint = greatest > ofLayers;
        this.chances = byWorstPoint ? atWorst : layers.ofEachAccident(shelter, field -> field.meanOver(outline));
        this.mean = byWorstPoint ? ofLayers : layers.risk(chances);
        // The mean and the extremes each have their own small error, which must not put the mean outside them.
        this.min = Math.min(mean, Layer.riskAt(near, Extreme.safest(triangles, near)));
        this.max = Math.max(mean, greatest);
    }

    public double min() {
        return min;
    }

    public double mean() {
        return mean;
    }

    public double max() {
        return max;
    }

    /** The potential risk that the edition gives the whole area. */
    public double counted() {
        return byWorstPoint ? max : mean;
    }

    Outline outline() {
        return outline;
    }

    Shelter shelter() {
        return shelter;
    }

    /** Of the accident at an index of the site's. */
    double chance(int accident) {
        return chances[accident];
    }
}
