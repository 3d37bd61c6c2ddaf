package firerisk.substance;

import firerisk.method.Physics;
import firerisk.method.Suspects;

/** Figures of a substance that look like another unit's. The bounds are our own judgement, set clear of all the catalogue's figures. */
final class SubstanceSuspects {
    /** In °C. Petrol's is about 234 in kelvin. */
    private static final double HIGHEST_FLASH_POINT = 200;

    /** From the flash point to the boiling point, °C. A boiling point in kelvin adds 273. */
    private static final double WIDEST_GAP = 273;

    /** The boiling point over the critical temperature, both absolute. */
    private static final double LEAST_REDUCED_BOILING_POINT = 0.5;

    /** In kPa. */
    private static final double HIGHEST_VAPOUR_PRESSURE = 5000;

    private SubstanceSuspects() {}

    static void add(Substance substance, String path, Suspects suspects) {
        Double flash = substance.flashPointC();
        Double boiling = substance.boilingPointC();
        Double critical = substance.criticalTemperatureC();
        if (flash != null && flash >= HIGHEST_FLASH_POINT) {
            suspects.asKelvin(flash, path + "/flash_point_c");
        }
        if (flash != null && boiling != null && boiling - flash >= WIDEST_GAP) {
            suspects.asKelvin(boiling, path + "/boiling_point_c");
        }
        if (boiling != null
                && critical != null
                && boiling + Physics.ZERO_CELSIUS < LEAST_REDUCED_BOILING_POINT * (critical + Physics.ZERO_CELSIUS)) {
            suspects.asKelvin(critical, path + "/critical_temperature_c");
        }
        Double vapour = substance.vapourPressureKpa();
        if (vapour != null && vapour >= HIGHEST_VAPOUR_PRESSURE) {
            suspects.asPascals(vapour, path + "/vapour_pressure_kpa");
        }
    }
}
