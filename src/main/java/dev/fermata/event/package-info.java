/**
 * The event store, and the keys by which events are found. An event is never matched by looking at
 * who waits: it gets one key for each registered shape, and a waiter asks for its own key.
 */
@NullMarked
package dev.fermata.event;

import org.jspecify.annotations.NullMarked;
