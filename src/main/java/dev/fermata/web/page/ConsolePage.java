package dev.fermata.web.page;

import java.security.SecureRandom;
import java.util.HexFormat;

/** One answer with the console's index.html, and the header that keeps it to its own host. */
public record ConsolePage(String html, String contentSecurityPolicy) {
  private static final SecureRandom RANDOM = new SecureRandom();

  /**
   * CodeMirror writes a style element into the page, and reads the nonce for it from the meta
   * element. The script is there because the page's relative URLs need its address to end in a
   * slash: behind a proxy that strips a prefix, only the browser knows whether it does.
   */
  private static final String HEAD =
      """
      <meta property="csp-nonce" nonce="%1$s">
      <script nonce="%1$s">if (!location.pathname.endsWith("/")) \
      location.replace(location.href.replace(/[?#]|$/, "/$&"))</script>
      """;

  /** Chromium sets style attributes as it replaces text in an editor. They reach no other host. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self' 'nonce-%1$s'; style-src 'self' 'nonce-%1$s';"
          + " style-src-attr 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:;"
          + " connect-src 'self'; form-action 'none'; frame-ancestors 'none'; base-uri 'none'";

  /** Each has a nonce of its own. */
  public static ConsolePage of(String built) {
    byte[] random = new byte[16];
    RANDOM.nextBytes(random);
    String nonce = HexFormat.of().formatHex(random);
    return new ConsolePage(
        built.replace("</title>", "</title>\n" + HEAD.formatted(nonce)), POLICY.formatted(nonce));
  }
}
