/**
 * Runs a workflow through the interpreter in virtual time, over memory. It reads workflows, globals
 * and calendars, each in a short transaction of its own; it writes nothing, calls nothing, and has
 * no way to a secret.
 */
@NullMarked
package dev.fermata.simulation;

import org.jspecify.annotations.NullMarked;
