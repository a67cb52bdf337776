package dev.fermata.web;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A file in memory, with its media type. One that is text is compressed once, in advance. */
final class StaticFile {
  private static final Map<String, String> TEXT_TYPES =
      Map.of(
          "html", "text/html;charset=UTF-8",
          "js", "text/javascript;charset=UTF-8",
          "css", "text/css;charset=UTF-8",
          "svg", "image/svg+xml",
          "json", MediaType.APPLICATION_JSON,
          "map", MediaType.APPLICATION_JSON);
  private static final Map<String, String> OTHER_TYPES =
      Map.of(
          "woff2", "font/woff2",
          "woff", "font/woff",
          "png", "image/png",
          "webp", "image/webp",
          "ico", "image/x-icon");

  /** A weight of zero is a refusal. */
  private static final Pattern TAKES_GZIP =
      Pattern.compile("(?i)(^|,)\\s*gzip\\s*(,|$|;(?!\\s*q=0(\\.0*)?\\s*(,|$)))");

  private final String type;
  private final byte[] plain;
  private final byte @Nullable [] gzipped;

  StaticFile(String name, byte[] content) {
    String extension = name.substring(name.lastIndexOf('.') + 1);
    String textType = TEXT_TYPES.get(extension);
    type =
        textType != null
            ? textType
            : OTHER_TYPES.getOrDefault(extension, MediaType.APPLICATION_OCTET_STREAM);
    plain = content;
    gzipped = textType == null ? null : gzip(content);
  }

  Response.ResponseBuilder answer(ContainerRequestContext request) {
    String accepted = Objects.toString(request.getHeaderString(HttpHeaders.ACCEPT_ENCODING), "");
    byte[] body = plain;
    Response.ResponseBuilder answer = Response.ok();
    if (gzipped != null && TAKES_GZIP.matcher(accepted).find()) {
      body = gzipped;
      answer.encoding("gzip");
    }
    return answer
        .entity(body)
        .type(type)
        .header(HttpHeaders.CONTENT_LENGTH, body.length)
        .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
  }

  private static byte[] gzip(byte[] content) {
    var out = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(out)) {
      gzip.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
