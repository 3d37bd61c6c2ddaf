/** The figures, as lines and labels that are already placed. They need no fonts and no graphics library. */
package firerisk.report.figure;
