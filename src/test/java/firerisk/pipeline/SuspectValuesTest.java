package firerisk.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import firerisk.Example;
import firerisk.Reports;
import firerisk.json.Document;
import firerisk.method.Warning;
import firerisk.method.Warnings;
import firerisk.risk.Progress;
import firerisk.substance.Listing;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuspectValuesTest {
    private static List<String> suspects(Example site) {
        return suspects(Pipeline.warnings(SiteReader.read(Document.parse(site.bytes())), Progress.NONE));
    }

    private static List<String> suspects(List<Warning> warnings) {
        return warnings.stream()
                .filter(warning -> warning.code() == Warning.Code.SUSPECT_VALUE)
                .map(warning -> warning.path() + ": " + warning.message())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            workshop | /equipment/1/temperature_c | 293.15 | | if it is in kelvin, write 20
            oil-depot | /substances/0/flash_point_c | 313.15 | | if it is in kelvin, write 40
            oil-depot | /substances/0/boiling_point_c | 603.15 | | if it is in kelvin, write 330
            oil-depot | /substances/0/vapour_pressure_kpa | 6000 | | if it is in Pa, write 6
            oil-depot | /climate/calm_probability | 0.9 | | if it is in per cent, write 0.009
            oil-depot | /people/1/presence/0/share | 1 | /people/1/presence | on the site for 8760 hours a year
            oil-depot | /equipment/0/position | [4, 20] | | its centre is 4 m from its bund's wall
            oil-depot | /points/0/position | [120042, 28] | /points/0 | it is 120 km from the rest of the site
            oil-depot | /equipment/0/events | [{'id': 'rupture', 'frequency_per_year': 5, 'source': 'ours'}] | /equipment/0/events/0/frequency_per_year | its power of ten
            workshop | /equipment/1/gauge_pressure_kpa | 50000 | | if it is in Pa, write 50
            workshop | /equipment/1/gauge_pressure_kpa | 0.3 | | if it is in MPa, write 300, and if in bar, 30
            workshop | /equipment/2/gauge_pressure_kpa | 1.6 | | if it is in MPa, write 1600
            workshop | /equipment/1/pipe_diameter_mm | 4 | | if it is in inches, write 101.6
            """)
    void aLikelySlipIsComputedAsGivenAndWarnedOfOnce(
            String site, String path, String value, String at, String message) {
        assertThat(suspects(Example.of("site-" + site).withJson(path, value)))
                .singleElement()
                .asString()
                .startsWith((at == null ? path : at) + ": ")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            outflow | /source/temperature_c | 293 | /source/temperature_c
            flash-fire | /liquid_temperature_c | 293 | /liquid_temperature_c
            fireball | /liquid_temperature_c | 323 | /liquid_temperature_c
            jet-fire | /substance | {'based_on': 'propane', 'critical_temperature_c': 370} | /substance/critical_temperature_c
            """)
    void aStageWarnsToo(String function, String path, String value, String at) {
        Example event =
                Example.of(function).without("/relief_absolute_pressure_kpa").withJson(path, value);

        assertThat(Example.warnings(event.run(Example.operation(function)))).contains("suspect-value " + at);
    }

    @ParameterizedTest
    @ValueSource(strings = {"oil-depot", "petrol-farm", "lpg-station", "workshop"})
    void noExampleIsSuspect(String name) {
        assertThat(suspects(Example.of("site-" + name))).isEmpty();
    }

    @Test
    void aRefrigeratedTanksSlightPressureIsNotSuspect() {
        Example site = Example.of("assess")
                .with("/congestion", 3)
                .with("/equipment/0/type", "refrigerated-tank")
                .with("/equipment/0/substance", "lng")
                .with("/equipment/0/gauge_pressure_kpa", 10)
                .with("/equipment/0/vapour_hole_diameter_mm", 50);

        assertThat(suspects(site)).isEmpty();
    }

    @Test
    void theReportNamesWhatIsSuspectInItsOwnLanguage() {
        Example site = Example.of("assess")
                .withJson("/points/0/position", "[60000, 0]")
                .with("/people/0/presence/0/share", 1);

        assertThat(Reports.page(site, "ru").text())
                .contains("расстояние до остальной части объекта равно 60 км", "8760 ч в год")
                .doesNotContain("/points");
    }

    @Test
    void noFigureOfTheCatalogueIsSuspect() {
        Warnings warnings = new Warnings();
        Listing.all().forEach(listing -> listing.substance().warn("/" + listing.id(), warnings));

        assertThat(suspects(warnings.list())).isEmpty();
    }
}
