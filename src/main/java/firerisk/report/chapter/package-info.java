/** What the report says, chapter by chapter. */
package firerisk.report.chapter;
