/**
 * The background work of a node: loading signals into the delay queue, applying those that are due,
 * and making calls under leases. It holds nothing that a crash could lose.
 */
@NullMarked
package dev.fermata.worker;

import org.jspecify.annotations.NullMarked;
