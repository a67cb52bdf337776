package dev.fermata.bench.workload;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A loopback server that answers no request until it is closed. */
final class SlowTarget implements AutoCloseable {
  private final HttpServer server;
  private final Queue<HttpExchange> held = new ConcurrentLinkedQueue<>();

  SlowTarget() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 200);
    server.createContext("/", held::add);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  int requests() {
    return held.size();
  }

  @Override
  public void close() throws IOException {
    try {
      for (HttpExchange exchange : held) {
        exchange.sendResponseHeaders(204, -1);
        exchange.close();
      }
    } finally {
      server.stop(0);
    }
  }
}
