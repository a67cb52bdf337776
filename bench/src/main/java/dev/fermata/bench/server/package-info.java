/** Fermata as its users have it: the real WAR over HTTP. Only {@code Tables} reads its tables. */
@NullMarked
package dev.fermata.bench.server;

import org.jspecify.annotations.NullMarked;
