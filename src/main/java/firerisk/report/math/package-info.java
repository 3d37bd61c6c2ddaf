/** The steps of a trace as equations, with their numbers put in. */
package firerisk.report.math;
