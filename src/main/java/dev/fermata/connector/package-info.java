/**
 * The steps that call other systems, and the guard that decides which addresses they may reach.
 * They are written against {@code spi} as a plug-in would be, and use nothing else of Fermata but
 * {@code value}.
 */
@NullMarked
package dev.fermata.connector;

import org.jspecify.annotations.NullMarked;
