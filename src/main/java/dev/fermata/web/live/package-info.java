/**
 * Live updates: who subscribes to what, and the way from a hint, through one read of the database,
 * to their sockets. The engine's threads only leave hints here, and never wait for a read or a
 * client.
 */
@NullMarked
package dev.fermata.web.live;

import org.jspecify.annotations.NullMarked;
