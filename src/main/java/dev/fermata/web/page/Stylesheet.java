package dev.fermata.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The style that every page carries inline, and the hash by which a browser accepts it. */
public final class Stylesheet {
  public static final String TEXT = load();

  private Stylesheet() {}

  /** The style as a source of a Content Security Policy. */
  static String hashSource() {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(TEXT.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String load() {
    try (InputStream in =
        Objects.requireNonNull(Stylesheet.class.getResourceAsStream("page.css"))) {
      // A browser drops carriage returns before it hashes.
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
