/** The results of any number of runs, merged, and their tables and plot. */
@NullMarked
package dev.fermata.bench.report;

import org.jspecify.annotations.NullMarked;
