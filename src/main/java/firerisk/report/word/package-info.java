/** The report as a Word file, by ECMA-376. The libraries that write one need AWT, which the native program lacks. */
package firerisk.report.word;
