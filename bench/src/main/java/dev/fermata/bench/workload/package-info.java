/** One class for each workload, with its method and its targets. */
@NullMarked
package dev.fermata.bench.workload;

import org.jspecify.annotations.NullMarked;
