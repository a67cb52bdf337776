package dev.fermata.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fermata.value.BadValueException;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where Redis is, and how to sign in to it. */
public record RedisAddress(
    String host,
    int port,
    boolean tls,
    @Nullable String user,
    @Nullable String password,
    int database) {

  private static final Pattern URL =
      Pattern.compile(
          "redis(?<tls>s)?://(?:(?:(?<user>[^:]*):)?(?<password>.*)@)?"
              + "(?:(?<host>[\\w.-]+)|\\[(?<ip6>[0-9A-Fa-f:.]+)])(?::(?<port>\\d+))?"
              + "(?:/(?<database>\\d{1,5})?)?");

  /** An error never repeats the URL, as it may hold a password. */
  public static RedisAddress parse(String text) {
    Matcher url = URL.matcher(text);
    if (!url.matches()) {
      throw new BadValueException(
          "not a Redis URL; write redis://[[user]:password@]host[:port][/database],"
              + " or rediss:// for TLS");
    }
    return new RedisAddress(
        url.group("host") != null ? url.group("host") : url.group("ip6"),
        url.group("port") == null ? 6379 : SettingReader.wholeNumber(url.group("port"), 65_535),
        url.group("tls") != null,
        decode(url.group("user")),
        decode(url.group("password")),
        url.group("database") == null ? 0 : Integer.parseInt(url.group("database")));
  }

  private static @Nullable String decode(@Nullable String part) {
    if (part == null || part.isEmpty()) {
      return null;
    }
    try {
      return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new BadValueException("write a % in the user or password as %25");
    }
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
