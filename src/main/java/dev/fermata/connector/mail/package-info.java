/**
 * The {@code email.send} step, on Jakarta Mail. Like the other connectors it uses nothing of
 * Fermata but {@code spi} and {@code value}, and the egress guard for a workspace's own server.
 */
@NullMarked
package dev.fermata.connector.mail;

import org.jspecify.annotations.NullMarked;
