/**
 * What a workspace keeps for its workflows: globals and encrypted secrets. Every method works in
 * the caller's transaction.
 */
@NullMarked
package dev.fermata.workspace;

import org.jspecify.annotations.NullMarked;
