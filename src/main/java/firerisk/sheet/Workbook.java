package firerisk.sheet;

import static firerisk.sheet.Parts.attribute;

import firerisk.input.InvalidInputException;
import firerisk.input.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of an xlsx file. The reader is our own: POI needs AWT, which the native program lacks, and fastexcel's does not tell
 * merged cells, so a value that several rows share would be lost from all but the first.
 */
public final class Workbook {
    private record Tab(String name, String relation, boolean hidden) {}

    /** The files in a zip archive. */
    public interface Archive {
        Optional<InputStream> open(String name) throws IOException;
    }

    private Workbook() {}

    /** The named sheet, or else all that are not hidden. */
    public static List<Sheet> read(Archive archive, @Nullable String name, Tally tally) throws IOException {
        Parts parts = new Parts(archive, tally);
        try {
            List<Tab> tabs = chosen(tabs(parts), name);
            Map<String, String> targets = targets(parts);
            Cells cells =
                    Cells.of(parts, targets.getOrDefault("sharedStrings", ""), targets.getOrDefault("styles", ""));
            List<Sheet> sheets = new ArrayList<>();
            for (Tab tab : tabs) {
                Worksheet sheet = new Worksheet(cells, tally);
                if (!parts.read(Objects.requireNonNullElse(targets.get(tab.relation()), ""), sheet)) {
                    throw new XMLStreamException("the sheet " + tab.name() + " is missing");
                }
                sheets.add(new Sheet(tab.name(), sheet.rows()));
            }
            return sheets;
        } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
            throw damaged(e);
        }
    }

    public static InvalidInputException damaged(Exception failure) {
        return new InvalidInputException(
                "",
                "is a damaged xlsx file; open it and save it again: "
                        + String.valueOf(failure.getMessage())
                                .lines()
                                .findFirst()
                                .orElse(""));
    }

    private static List<Tab> tabs(Parts parts) throws IOException, XMLStreamException {
        List<Tab> tabs = new ArrayList<>();
        boolean found = parts.read("xl/workbook.xml", element -> {
            if (element.getLocalName().equals("sheet")) {
                tabs.add(new Tab(
                        attribute(element, "name"),
                        attribute(element, "id"),
                        attribute(element, "state").endsWith("idden")));
            }
        });
        if (!found) {
            throw new InvalidInputException("", "is an archive, but not an xlsx file; save it as xlsx or CSV");
        }
        return tabs;
    }

    private static List<Tab> chosen(List<Tab> tabs, @Nullable String name) {
        List<Tab> chosen = tabs.stream()
                .filter(tab -> name == null ? !tab.hidden() : tab.name().equalsIgnoreCase(name))
                .toList();
        if (name != null && chosen.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "has no sheet of this name"
                            + Suggestions.hint(
                                    name, tabs.stream().map(Tab::name).toList()));
        }
        return chosen;
    }

    /** The workbook's parts, each by its relation's id and by the last word of its type. */
    private static Map<String, String> targets(Parts parts) throws IOException, XMLStreamException {
        Map<String, String> targets = new HashMap<>();
        parts.read("xl/_rels/workbook.xml.rels", element -> {
            String target = attribute(element, "Target");
            String type = attribute(element, "Type");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            targets.put(attribute(element, "Id"), part);
            targets.put(type.substring(type.lastIndexOf('/') + 1), part);
        });
        return targets;
    }
}
