/** The machine, its programs and the one PostgreSQL that every engine uses in turn. */
@NullMarked
package dev.fermata.bench.rig;

import org.jspecify.annotations.NullMarked;
