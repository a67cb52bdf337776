/**
 * The tables of executions: an entity for each kind of row that a transition writes, and native SQL
 * for locks and set-based work. Every method runs in its caller's transaction.
 */
@NullMarked
package dev.fermata.execution.store;

import org.jspecify.annotations.NullMarked;
