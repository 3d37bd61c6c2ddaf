package firerisk.risk.field;

import firerisk.geometry.Interval;

/** Bounds on a chance over a range, and an estimate of the worst error of a cubic that stands for it there. */
public record Fit(double low, double high, double misfit) {
    static final Fit NONE = new Fit(0, 0, 0);

    /** Of a chance of which only the bounds are known. */
    static Fit rough(Interval chances) {
        return new Fit(chances.low(), chances.high(), chances.width());
    }

    Fit plus(double times, Fit other) {
        return new Fit(low + times * other.low, high + times * other.high, misfit + times * other.misfit);
    }
}
