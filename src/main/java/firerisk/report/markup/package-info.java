/** What the writers of XML and HTML share. */
package firerisk.report.markup;
