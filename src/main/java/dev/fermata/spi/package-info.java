/**
 * What a plug-in is written against: how a step type is declared, and what a step that calls out
 * sees. It depends on Jackson alone. Start at {@link dev.fermata.spi.StepHandler}.
 */
@NullMarked
package dev.fermata.spi;

import org.jspecify.annotations.NullMarked;
