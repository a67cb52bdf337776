/**
 * Turns request bodies and query strings into JSON values, within the limits. It reads plain
 * streams and knows nothing of JAX-RS.
 */
@NullMarked
package dev.fermata.web.body;

import org.jspecify.annotations.NullMarked;
