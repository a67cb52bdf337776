package dev.fermata.connector.mail;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.value.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A server's refusal of a command.
 *
 * @param command the verb that it answers; {@link #GREETING} before the first
 * @param address the sender or recipient that the command named
 * @param text on one line, with no password in it
 */
record Refusal(String command, @Nullable String address, int status, String text) {
  static final String GREETING = "CONNECT";

  boolean isPassing() {
    return status / 100 == 4;
  }

  static ArrayNode toJson(List<Refusal> replies) {
    ArrayNode list = Json.array();
    replies.forEach(reply -> list.add(reply.toJson()));
    return list;
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("command", command);
    if (address != null) {
      json.put("address", address);
    }
    return json.put("status", status).put("reply", text);
  }
}
