package firerisk.report.figure;

import firerisk.geometry.Bounds;
import firerisk.geometry.Point;
import java.util.List;

/** One thing in a drawing. */
public sealed interface Mark {
    /** Lines; or, if the ink has a fill, the rings of a shape and of its holes. */
    record Lines(List<List<Point>> lines, Ink ink) implements Mark {}

    record Disc(Point centre, double radius, Ink ink) implements Mark {}

    /** One line of black text, from the left end of its baseline. */
    record Label(Point start, String text) implements Mark {
        public Bounds box() {
            return new Bounds(
                    start.x(),
                    start.y() - Lettering.ASCENT,
                    start.x() + Lettering.width(text),
                    start.y() + Lettering.DESCENT);
        }
    }
}
