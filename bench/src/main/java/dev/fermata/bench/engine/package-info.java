/** What the compared workloads ask of an engine, and the answers of Fermata's three yardsticks. */
@NullMarked
package dev.fermata.bench.engine;

import org.jspecify.annotations.NullMarked;
