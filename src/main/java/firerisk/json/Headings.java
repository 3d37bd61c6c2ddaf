package firerisk.json;

import firerisk.input.TaggedBy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * What a spreadsheet's columns may be called: the fields of any kind of item, those of an object within it as {@code feed.isolation},
 * and a position's x and y. Of these, the compound ones are lists or objects.
 */
record Headings(String tag, List<String> known, Set<String> compound) {
    static final String POSITION = "position";
    static final List<String> AXES = List.of("x", "y");

    private static final Set<String> NOTES = Set.of(
            "№",
            "№_п/п",
            "no",
            "note",
            "notes",
            "comment",
            "comments",
            "remark",
            "remarks",
            "примечание",
            "примечания",
            "комментарий");
    private static final Pattern BREAKS = Pattern.compile("[\\s,()-]+");

    static Headings of(Class<?> itemType) {
        Set<String> known = new LinkedHashSet<>(AXES);
        Set<String> compound = new HashSet<>();
        Shape.kindsOf(itemType).forEach(kind -> collect(Shape.of(kind), "", known, compound));
        String tag = itemType.getAnnotation(TaggedBy.class).value();
        known.add(tag);
        return new Headings(tag, new ArrayList<>(known), compound);
    }

    /** A heading as a field's name: "Liquid volume, m³" is liquid_volume_m3. */
    static String plain(String heading) {
        String small = StringUtils.replaceChars(heading.toLowerCase(Locale.ROOT), "²³°", "23");
        String name = StringUtils.strip(BREAKS.matcher(small).replaceAll("_"), "_");
        return name.equals("x_m") || name.equals("y_m") ? name.substring(0, 1) : name;
    }

    /** Whether the column is for people alone. */
    static boolean isNote(String heading) {
        return heading.startsWith("#") || NOTES.contains(plain(heading));
    }

    private static void collect(Shape shape, String prefix, Set<String> known, Set<String> compound) {
        for (Shape.Member member : shape.fields()) {
            String name = prefix + member.name();
            Class<?> type = member.component().getType();
            known.add(name);
            if (type.isRecord() || type == List.class) {
                compound.add(name);
            }
            if (type.isRecord() && !Shape.of(type).isTuple()) {
                collect(Shape.of(type), name + ".", known, compound);
            }
        }
    }
}
