/**
 * Slack's Web API, and the steps that post through it. Like every connector it sees only {@code
 * spi} and {@code value}. Users' data has been escaped by the time that it arrives here.
 */
@NullMarked
package dev.fermata.connector.slack;

import org.jspecify.annotations.NullMarked;
