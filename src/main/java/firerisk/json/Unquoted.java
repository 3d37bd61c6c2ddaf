package firerisk.json;

import com.fasterxml.jackson.databind.node.TextNode;

/**
 * A value of YAML without quotes, or a spreadsheet's number. Its field decides what it is, so the id 010 and the wind from N stay
 * as they were typed. As a number, its point is decimal beyond doubt.
 */
final class Unquoted extends TextNode {
    private static final long serialVersionUID = 1L;

    Unquoted(String text) {
        super(text);
    }
}
