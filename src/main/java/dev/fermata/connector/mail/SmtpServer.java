package dev.fermata.connector.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fermata.value.BadValueException;
import inet.ipaddr.IPAddressString;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An {@code smtp://} or {@code smtps://} URL. No error quotes it, as it may hold a password.
 *
 * @param source the setting or secret that gave it, for messages
 * @param tls whether TLS comes first, rather than by STARTTLS
 */
record SmtpServer(String source, boolean tls, String host, int port, @Nullable Login login) {
  /** The last @ ends the login, so a user name or password may hold @, /, ? and # as they are. */
  private static final Pattern PARTS =
      Pattern.compile("(?is)smtp(s?)://(?:(.*)@)?(\\[[0-9a-f:.]+]|[^:/?#@]*)(?::(\\d{1,5}))?/?");

  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");

  record Login(String user, String password) {
    /** Takes the password out of a server's reply, in each form in which the server was sent it. */
    String mask(String reply) {
      String masked = reply;
      for (String form :
          List.of(base64(user + "\0" + user + "\0" + password), base64(password), password)) {
        masked = masked.replace(form, "[secret]");
      }
      return masked;
    }

    @Override
    public String toString() {
      return "a login";
    }

    private static String base64(String text) {
      return Base64.getEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }
  }

  static SmtpServer parse(String source, String url) {
    Matcher parts = PARTS.matcher(url.strip());
    if (!parts.matches()) {
      throw new BadValueException(
          source
              + ": write it as smtp://[user:password@]host[:port], or the same with smtps://,"
              + " with no path or query");
    }
    boolean tls = !parts.group(1).isEmpty();
    Login login = parts.group(2) == null ? null : login(source, parts.group(2));
    int usualPort = tls ? 465 : login == null ? 25 : 587;
    int port = parts.group(4) == null ? usualPort : Integer.parseInt(parts.group(4));
    if (port < 1 || port > 65_535) {
      throw new BadValueException(source + ": the port must be a number from 1 to 65535");
    }
    return new SmtpServer(source, tls, host(source, parts.group(3)), port, login);
  }

  /** The host and port: all of the URL that a message may show. */
  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  private static String host(String source, String written) {
    if (written.startsWith("[") && written.endsWith("]")) {
      String address = written.substring(1, written.length() - 1);
      if (new IPAddressString(address).isIPv6()) {
        return address;
      }
    }
    String name = Domains.toAscii(written);
    if (name == null) {
      throw new BadValueException(source + ": it has no valid host name or address");
    }
    return name;
  }

  private static Login login(String source, String written) {
    int colon = written.indexOf(':');
    if (colon < 1 || colon == written.length() - 1) {
      throw new BadValueException(source + ": give both a user and a password, or neither");
    }
    return new Login(
        decode(source, written.substring(0, colon)), decode(source, written.substring(colon + 1)));
  }

  /** The JDK's decoder is for forms, where + is a space. */
  private static String decode(String source, String written) {
    String escaped = STRAY_PERCENT.matcher(written).replaceAll("%25").replace("+", "%2B");
    String text = URLDecoder.decode(escaped, UTF_8);
    if (text.indexOf(0xFFFD) >= 0 || Headers.hasBreak(text)) {
      throw new BadValueException(
          source + ": the user or password is not one line of UTF-8; write a % in it as %25");
    }
    return text;
  }
}
