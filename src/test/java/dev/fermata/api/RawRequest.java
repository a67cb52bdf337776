package dev.fermata.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** A request whose target no HTTP client would agree to send. */
final class RawRequest {
  private RawRequest() {}

  /** The whole response, from its status line on. */
  static String send(String method, String url, String... headers) throws IOException {
    int pathStart = url.indexOf('/', "http://".length());
    URI server = URI.create(url.substring(0, pathStart));
    var lines = new ArrayList<String>();
    lines.add(method + " " + url.substring(pathStart) + " HTTP/1.1");
    lines.add("Host: " + server.getAuthority());
    lines.addAll(List.of(headers));
    lines.addAll(List.of("Content-Length: 0", "Connection: close", "", ""));
    try (var socket = new Socket(server.getHost(), server.getPort())) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(String.join("\r\n", lines).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
