/**
 * The Redis delay queue, and hints between nodes. Nothing here is a fact: Redis may be emptied,
 * lost or hung at any moment, and no caller sees an exception for it.
 */
@NullMarked
package dev.fermata.queue;

import org.jspecify.annotations.NullMarked;
