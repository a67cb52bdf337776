package dev.fermata.web.live;

import jakarta.websocket.CloseReason;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The container's socket, whose own blocking send would wait for ever. */
record SessionWire(Session session) implements Wire {
  private static final Logger LOG = Logger.getLogger(SessionWire.class.getName());
  private static final Duration LONGEST_STALL = Duration.ofSeconds(30);

  @Override
  public void send(String text) throws IOException {
    try {
      session.getAsyncRemote().sendText(text).get(LONGEST_STALL.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void ping() throws IOException {
    session.getAsyncRemote().sendPing(ByteBuffer.allocate(0));
  }

  @Override
  public void close(Farewell farewell) {
    try {
      session.close(
          new CloseReason(
              CloseReason.CloseCodes.getCloseCode(farewell.code),
              farewell.name().toLowerCase(Locale.ROOT)));
    } catch (IOException | IllegalStateException e) {
      LOG.log(Level.FINE, "The socket was closed already", e);
    }
  }
}
