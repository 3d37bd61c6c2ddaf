package firerisk.report;

import firerisk.input.Figures;
import firerisk.risk.RiskGrid;
import firerisk.risk.site.Grid;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The potential risk as an ESRI ASCII grid, which GIS programs open as a raster in plan metres. */
public final class AsciiGrid {
    private static final int COORDINATE_DIGITS = 15;

    private AsciiGrid() {}

    public static void write(RiskGrid risks, OutputStream out) throws IOException {
        Grid grid = risks.grid();
        String header = "ncols " + grid.columns() + "\n"
                + "nrows " + grid.rows() + "\n"
                + "xllcorner " + Figures.show(grid.bounds().minX(), COORDINATE_DIGITS) + "\n"
                + "yllcorner " + Figures.show(grid.bounds().minY(), COORDINATE_DIGITS) + "\n"
                + "cellsize " + Figures.show(grid.cellM(), COORDINATE_DIGITS) + "\n"
                + "NODATA_value -9999\n";
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        for (int row = 0; row < grid.rows(); row++) {
            out.write(risks.written(row));
        }
    }
}
