package dev.fermata.interpreter.step;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.spi.CallContext;
import dev.fermata.spi.StepException;
import dev.fermata.spi.StepHandler;
import dev.fermata.spi.StepType;
import dev.fermata.value.Texts;

/** Stands in for a plug-in that a stored revision names and this server has not loaded. */
record MissingHandler(String name) implements StepHandler {
  @Override
  public StepType type() {
    return StepType.of(name, "A plug-in that is not loaded.").open();
  }

  @Override
  public JsonNode call(ObjectNode config, CallContext context) {
    throw StepException.passing(
        "handler_missing",
        "no loaded plug-in has the handler "
            + Texts.quote(name)
            + "; put its jar in FERMATA_PLUGIN_DIR, restart the server, and retry the execution");
  }
}
