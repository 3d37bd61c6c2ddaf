package firerisk.report.figure;

/** How a mark is drawn. Colours are 0xRRGGBB, and none is transparent, so a figure looks the same in Word. */
public record Ink(int stroke, double width, boolean dashed, int fill) {
    public static final int NONE = -1;

    static final int BLACK = 0x222222;
    static final int WHITE = 0xffffff;
    static final int BLUE = 0x1f5fa8;
    static final int PALE_BLUE = 0xa9c7e8;
    static final int RED = 0xc0392b;
    static final int GREEN = 0x1e7a46;

    static final Ink THIN = line(BLACK, 0.8);
    static final Ink FAINT = line(0xd9d9d9, 0.6);

    static Ink line(int colour, double width) {
        return new Ink(colour, width, false, NONE);
    }

    static Ink dashes(int colour, double width) {
        return new Ink(colour, width, true, NONE);
    }

    static Ink solid(int colour) {
        return new Ink(NONE, 0, false, colour);
    }

    Ink filled(int colour) {
        return new Ink(stroke, width, dashed, colour);
    }

    Ink unfilled() {
        return filled(NONE);
    }
}
