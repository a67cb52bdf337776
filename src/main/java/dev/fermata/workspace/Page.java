package dev.fermata.workspace;

import java.util.List;

/** Items in the order of their names, and whether more follow the last. */
public record Page(List<Item> items, boolean more) {}
