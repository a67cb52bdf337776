package dev.fermata.harness;

import dev.fermata.launcher.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Where every test server looks for the outside services, so that none reaches a real one. */
public final class Services {
  public static final int SMTP_PORT = freePort();
  public static final int SLACK_PORT = freePort();
  public static final String MAIL_FROM = "Fermata <fermata@example.com>";

  private Services() {}

  /** Opens both ports, before any connection of a server can happen to take one. */
  static void start() {
    Mailbox.mails(MAIL_FROM);
    SlackStandIn.shared();
  }

  private static int freePort() {
    try {
      return Ports.free();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
