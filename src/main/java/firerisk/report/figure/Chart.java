package firerisk.report.figure;

import firerisk.geometry.Bounds;
import firerisk.geometry.Clip;
import firerisk.geometry.Point;
import firerisk.geometry.Polyline;
import firerisk.report.text.Numerals;
import java.util.List;

/** Curves on two axes, and points that stand out. A series with a name is in the legend. */
public record Chart(Axis x, Axis y, List<Series> series) {
    private static final double GUTTER = 44;
    private static final double TOP = 40;

    /** Points of a curve that are nearer than this to a straight line are left out. */
    private static final double FINEST = 0.1;

    public enum Look {
        PLAIN,
        FIRST,
        SECOND,
        THIRD,
        DOTS,
        LIMIT_DOTS,
        HIGHER_LIMIT_DOTS
    }

    public record Series(String name, Look look, List<Point> points) {}

    /** Charts side by side over one legend. Each has this height within its axes. */
    public static Drawing row(List<Chart> charts, double height, Numerals numerals) {
        Sketch sketch = new Sketch();
        Legend legend = new Legend();
        double width = Drawing.WIDTH / charts.size();
        for (int i = 0; i < charts.size(); i++) {
            Bounds frame = new Bounds(i * width + GUTTER, TOP, (i + 1) * width - 18, TOP + height);
            charts.get(i).drawAxes(sketch, frame, numerals);
            charts.get(i).drawSeries(sketch, frame, legend);
        }
        return sketch.end(legend.draw(sketch, GUTTER, TOP + height + 36), null);
    }

    private void drawAxes(Sketch sketch, Bounds frame, Numerals numerals) {
        List<String> title = Lettering.wrap(y.title(), frame.width() + GUTTER);
        sketch.labels(title, frame.minX() - GUTTER + 6, frame.minY() - 2 - title.size() * Lettering.LINE, Sketch.LEFT);
        sketch.label(x.title(), frame.minX() + frame.width() / 2, frame.maxY() + 26, Sketch.CENTRE);
        double taken = Double.NEGATIVE_INFINITY;
        for (double tick : x.ticks().stream().sorted().toList()) {
            double at = frame.minX() + x.share(tick) * frame.width();
            sketch.line(Ink.FAINT, at, frame.minY(), at, frame.maxY());
            Mark.Label label = Sketch.labelAt(x.label(tick, numerals), at, frame.maxY() + 12, Sketch.CENTRE);
            if (label.box().minX() > taken + 3) {
                sketch.add(label);
                taken = label.box().maxX();
            }
        }
        for (double tick : y.ticks()) {
            double at = frame.maxY() - y.share(tick) * frame.height();
            sketch.line(Ink.FAINT, frame.minX(), at, frame.maxX(), at);
            sketch.label(y.label(tick, numerals), frame.minX() - 5, Math.min(at, frame.maxY() - 2), Sketch.RIGHT);
        }
        sketch.box(Ink.THIN, frame);
    }

    private void drawSeries(Sketch sketch, Bounds frame, Legend legend) {
        Bounds shown = frame.grownBy(FINEST);
        for (Series one : series) {
            Ink ink = inkOf(one.look());
            boolean dots = ink.fill() != Ink.NONE;
            List<Point> points = one.points().stream()
                    .map(point -> new Point(
                            frame.minX() + x.share(point.x()) * frame.width(),
                            frame.maxY() - y.share(point.y()) * frame.height()))
                    .toList();
            List<Mark> marks = dots
                    ? points.stream()
                            .filter(point -> shown.meets(Bounds.of(point)))
                            .<Mark>map(point -> new Mark.Disc(point, 3.5, ink))
                            .toList()
                    : new Clip(shown)
                            .ofLine(points).stream()
                                    .<Mark>map(
                                            piece -> new Mark.Lines(List.of(Polyline.simplified(piece, FINEST)), ink))
                                    .toList();
            marks.forEach(sketch::add);
            if (!one.name().isEmpty() && !marks.isEmpty()) {
                legend.add(dots ? Legend.Swatch.DOT : Legend.Swatch.LINE, ink, one.name());
            }
        }
    }

    private static Ink inkOf(Look look) {
        return switch (look) {
            case PLAIN -> Ink.line(Ink.BLACK, 1.6);
            case FIRST -> Ink.line(Ink.BLUE, 1.6);
            case SECOND -> Ink.dashes(Ink.RED, 1.6);
            case THIRD -> Ink.line(Ink.GREEN, 2.6);
            case DOTS -> Ink.solid(Ink.BLACK);
            case LIMIT_DOTS -> Ink.line(Ink.RED, 1.6).filled(Ink.WHITE);
            case HIGHER_LIMIT_DOTS -> Ink.solid(Ink.RED);
        };
    }
}
