/** Makes load and times it. It knows of no engine, and spends as little CPU as it can. */
@NullMarked
package dev.fermata.bench.load;

import org.jspecify.annotations.NullMarked;
