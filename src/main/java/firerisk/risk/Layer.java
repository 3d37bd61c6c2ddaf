package firerisk.risk;

import firerisk.geometry.Point;
import firerisk.risk.field.Field;
import java.util.List;

/** A field, and the summed frequency of the scenarios that it stands for. */
record Layer(Field field, double frequency) {
    /** Potential risk: the sum of frequency times chance of death. Order 404 (2009), formula (1). */
    static double riskAt(List<Layer> layers, Point point) {
        double risk = 0;
        for (int i = 0; i < layers.size(); i++) {
            risk += layers.get(i).at(point.x(), point.y());
        }
        return risk;
    }

    double at(double x, double y) {
        return frequency * field.at(x, y);
    }
}
