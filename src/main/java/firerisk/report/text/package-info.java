/** The documents' words and numbers in each language. The words themselves are in the resources {@code firerisk/report}. */
package firerisk.report.text;
