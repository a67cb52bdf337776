/**
 * Starts executions when a schedule says so or a webhook arrives. It decides whether and with what
 * input, and leaves the start itself to the engine, in the same transaction.
 */
@NullMarked
package dev.fermata.trigger;

import org.jspecify.annotations.NullMarked;
