package firerisk.report.figure;

import firerisk.geometry.Bounds;
import java.util.List;

/** Shares of a whole, each as a bar between its name and its figures. */
public final class Bars {
    private static final double NAMES_END = 200;
    private static final double LONGEST = 300;
    private static final double ROW = 18;

    public record Bar(String name, double share, String figures) {}

    private Bars() {}

    public static Drawing of(List<Bar> bars) {
        Sketch sketch = new Sketch();
        double start = NAMES_END + 6;
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double y = (i + 0.5) * ROW + 2;
            double end = start + Math.max(1, bar.share() * LONGEST);
            sketch.label(Lettering.cut(bar.name(), NAMES_END - 4), NAMES_END, y, Sketch.RIGHT);
            sketch.box(Ink.solid(Ink.BLUE), new Bounds(start, y - 6, end, y + 6));
            sketch.label(bar.figures(), end + 6, y, Sketch.LEFT);
        }
        sketch.line(Ink.THIN, start, 1, start, bars.size() * ROW + 3);
        return sketch.end(bars.size() * ROW + 4, null);
    }
}
