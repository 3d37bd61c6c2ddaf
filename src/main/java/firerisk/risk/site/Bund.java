package firerisk.risk.site;

import firerisk.geometry.Outline;
import firerisk.geometry.Point;
import firerisk.input.Obeys;
import firerisk.input.Problems;
import firerisk.input.Range;
import firerisk.input.Size;
import firerisk.outflow.BundSize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wall around tanks. */
@Obeys(Outline.Simple.class)
public record Bund(
        String id,
        @Nullable String name,
        @Size(min = 3, max = Outline.MOST_CORNERS) List<Point> polygon,
        @Range(min = 0.01, max = 100) double heightM) {

    /** Adds a problem of an item whose position or path is not inside the bund that it names. */
    public static void checkHolds(String id, Outline bund, List<Point> places, Problems ofItem) {
        if (!bund.covers(places)) {
            ofItem.add(
                    places.size() == 1 ? "/position" : "/path",
                    "is outside its bund, \"" + id + "\""
                            + (bund.covers(places.stream()
                                            .map(place -> new Point(place.y(), place.x()))
                                            .toList())
                                    ? "; are x and y swapped? x is east and y is north"
                                    : ""));
        }
    }

    public Outline outline() {
        return Outline.of(polygon);
    }

    public BundSize size() {
        return new BundSize(outline().area(), heightM, null);
    }
}
