/**
 * The engine: every cause of progress locks one execution, runs the interpreter and writes its
 * changes in one transaction, and effects leave only after the commit. Locks are taken in one
 * order: the execution, workflow names, business keys, event keys, the workspace's slots, globals
 * by name.
 */
@NullMarked
package dev.fermata.execution;

import org.jspecify.annotations.NullMarked;
