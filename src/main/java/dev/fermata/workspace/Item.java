package dev.fermata.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A global, or a secret, whose value is always null. */
public record Item(String name, @Nullable JsonNode value, Instant updatedAt) {}
