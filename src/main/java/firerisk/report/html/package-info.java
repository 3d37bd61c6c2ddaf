/** The report as one web page that loads nothing. */
package firerisk.report.html;
