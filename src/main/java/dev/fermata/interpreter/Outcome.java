package dev.fermata.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** How an execution ended. The errors are summaries, as {@link Failure#summary()} gives them. */
public record Outcome(
    ExecutionStatus status,
    @Nullable Payload output,
    @Nullable JsonNode error,
    @Nullable JsonNode handledError) {}
