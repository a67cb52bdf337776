/**
 * Stored workflows, their revisions and the indexes of their triggers. It saves checked definitions
 * and loads them again, and knows nothing of executions.
 */
@NullMarked
package dev.fermata.workflow;

import org.jspecify.annotations.NullMarked;
