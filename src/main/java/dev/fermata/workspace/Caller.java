package dev.fermata.workspace;

/**
 * Who makes a request.
 *
 * @param name how history records them
 */
public record Caller(String workspace, String name) {}
