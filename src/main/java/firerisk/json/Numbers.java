package firerisk.json;

import com.fasterxml.jackson.databind.JsonNode;
import firerisk.input.Problems;
import firerisk.input.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers that a document has as text. In 1,234 the mark may be decimal or part thousands. It is read as decimal, and
 * refused at the end unless the field's range or the file's other numbers leave no doubt. A count is never written so.
 */
final class Numbers {
    private static final int LONGEST = 64;
    private static final Pattern SPACE = Pattern.compile("[\\u00a0\\u2009\\u202f]");

    /** The exponent's letter may be the Cyrillic one. */
    private static final Pattern PLAIN = Pattern.compile(
            "[+-]?(?:(?:\\d+|\\d{1,3}(?: \\d{3})+)(?:([.,])\\d+)?|\\.\\d+|\\d+\\.)(?:[eEеЕ][+-]?\\d+)?");

    private static final Pattern BOTH_MARKS =
            Pattern.compile("[+-]?\\d{1,3}([.,])\\d{3}(?:\\1\\d{3})*(?!\\1)([.,])\\d+");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final UnaryOperator<String> fileOf;
    private final Set<Use> uses = new HashSet<>();
    private final List<Doubt> doubts = new ArrayList<>();

    /** A file has used a mark so. */
    private record Use(String file, String mark, boolean decimal) {}

    private record Doubt(String path, String text, String mark, boolean ofCount) {
        /** The decimal reading, with any number of places but three. */
        String asDecimal() {
            return text.endsWith("0") ? StringUtils.stripEnd(StringUtils.stripEnd(text, "0"), mark) : text + "0";
        }
    }

    /** Given the file of each path, as each file has its own habit. */
    Numbers(UnaryOperator<String> fileOf) {
        this.fileOf = fileOf;
    }

    /** Empty if the text is not a number. */
    OptionalDouble read(JsonNode node, @Nullable Range range, boolean whole, String path) {
        if (node.textValue().length() > LONGEST) {
            return OptionalDouble.empty();
        }
        String text = SPACE.matcher(node.textValue())
                .replaceAll(" ")
                .strip()
                .replace('−', '-')
                .replace('–', '-');
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            double value = parse(text);
            String mark = plain.group(1);
            if (mark != null) {
                boolean sure = !EITHER_WAY.matcher(text).matches() || node instanceof StoredNumber;
                if (sure) {
                    uses.add(new Use(fileOf.apply(path), mark, true));
                } else if (range == null || Scalars.outside(1000 * value, range).isEmpty()) {
                    doubts.add(new Doubt(path, text, mark, whole));
                }
            }
            return OptionalDouble.of(value);
        }
        Matcher both = BOTH_MARKS.matcher(text);
        if (!both.matches()) {
            return OptionalDouble.empty();
        }
        uses.add(new Use(fileOf.apply(path), both.group(1), false));
        return OptionalDouble.of(parse(text.replace(both.group(1), "")));
    }

    /** Adds a problem for each number that could be read either way. */
    void refuseDoubts(Problems problems) {
        for (Doubt doubt : doubts) {
            String file = fileOf.apply(doubt.path());
            boolean decimal = uses.contains(new Use(file, doubt.mark(), true))
                    || (doubt.mark().equals(".") && !uses.contains(new Use(file, ",", true)));
            if (doubt.ofCount() || !decimal || uses.contains(new Use(file, doubt.mark(), false))) {
                problems.add(
                        doubt.path(),
                        '"' + doubt.text() + "\" is ambiguous, as its "
                                + (doubt.mark().equals(",") ? "comma" : "point")
                                + " may be decimal or part thousands; write " + doubt.asDecimal() + " or "
                                + doubt.text().replace(doubt.mark(), ""));
            }
        }
    }

    private static double parse(String text) {
        return Double.parseDouble(
                text.replace(" ", "").replace(',', '.').replace('е', 'e').replace('Е', 'e'));
    }
}
