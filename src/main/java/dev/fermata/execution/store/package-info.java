/**
 * The tables of executions: an entity for each kind of row that a transition writes, and native SQL
 * for locks and set-based work. Every method runs in its caller's transaction.
 *
 * <p>A statement's plan may be made while its tables are empty, and is kept. So {@code offset 0}
 * and {@code is true} leave the planner no choice but the intended index, and a test reads the
 * plans.
 */
@NullMarked
package dev.fermata.execution.store;

import org.jspecify.annotations.NullMarked;
