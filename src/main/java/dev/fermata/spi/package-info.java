/**
 * How a step type is declared, and what a step that calls out sees. It depends on Jackson alone, so
 * that connectors and plug-ins need nothing else of Fermata.
 */
@NullMarked
package dev.fermata.spi;

import org.jspecify.annotations.NullMarked;
