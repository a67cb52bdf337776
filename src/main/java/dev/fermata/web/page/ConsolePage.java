package dev.fermata.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fermata.value.Digests;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The console's index.html as it is served, with the header that keeps it to its own host. */
public record ConsolePage(String html, String contentSecurityPolicy) {
  /**
   * The page's relative URLs need its address to end in a slash. Behind a proxy that strips a
   * prefix, only the browser knows whether it does.
   */
  private static final String ADD_SLASH =
      "<script>if(!location.pathname.endsWith('/'))"
          + "location.replace(location.href.replace(/[?#]|$/,'/$&'))</script>";

  private static final Pattern INLINE_SCRIPT =
      Pattern.compile("<script[^>]*>(.*?)</script>", Pattern.DOTALL);

  /** CodeMirror writes its styles into the page. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'%s; style-src 'self' 'unsafe-inline';"
          + " img-src 'self' data:; font-src 'self' data:; connect-src 'self';"
          + " form-action 'none'; frame-ancestors 'none'; base-uri 'none'";

  public static ConsolePage of(String built) {
    String html = built.replace("\r\n", "\n").replace("</head>", ADD_SLASH + "</head>");
    String inlineScripts =
        INLINE_SCRIPT
            .matcher(html)
            .results()
            .map(script -> script.group(1))
            .filter(code -> !code.isEmpty())
            .map(code -> Digests.sha256(code.getBytes(UTF_8)))
            .map(hash -> " 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'")
            .collect(Collectors.joining());
    return new ConsolePage(html, POLICY.formatted(inlineScripts));
  }
}
