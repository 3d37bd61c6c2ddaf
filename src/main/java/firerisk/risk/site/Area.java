package firerisk.risk.site;

import firerisk.geometry.Outline;
import firerisk.geometry.Point;
import firerisk.input.Checked;
import firerisk.input.Obeys;
import firerisk.input.Omissible;
import firerisk.input.Problems;
import firerisk.input.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the plan over which people are spread evenly. */
@Obeys(Outline.Simple.class)
public record Area(
        String id,
        @Nullable String name,
        Location location,
        @Omissible boolean indoors,
        @Omissible boolean shielded,
        @Omissible boolean alwaysOccupied,
        @Size(min = 3, max = Outline.MOST_CORNERS) List<Point> polygon)
        implements Checked {

    @Override
    public void check(Problems problems) {
        if (alwaysOccupied && location == Location.ON_SITE) {
            problems.add(
                    "/always_occupied", "is for off-site areas; a worker's own share of the year counts on the site");
        }
    }

    public Shelter shelter() {
        return new Shelter(indoors, shielded);
    }

    public Outline outline() {
        return Outline.of(polygon);
    }
}
