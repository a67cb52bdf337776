/** The command line of {@code ./run bench}, and the order in which engines and workloads run. */
@NullMarked
package dev.fermata.bench;

import org.jspecify.annotations.NullMarked;
