package dev.fermata.connector;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The values of {@code Content-Encoding} that Fermata unpacks, in replies and in requests. */
public enum ContentCoding {
  IDENTITY,
  GZIP,
  DEFLATE;

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** The coding that the header names, or null if it is none of these. */
  public static @Nullable ContentCoding named(@Nullable String header) {
    return switch (header == null ? "" : header.strip().toLowerCase(Locale.ROOT)) {
      case "", "identity" -> IDENTITY;
      case "gzip", "x-gzip" -> GZIP;
      case "deflate" -> DEFLATE;
      default -> null;
    };
  }

  /**
   * Reads and unpacks the stream, and leaves it open.
   *
   * @return null as soon as there are more than {@code most} bytes, packed or unpacked
   * @throws ZipException if the bytes are not in this coding
   */
  public byte @Nullable [] read(InputStream in, long most) throws IOException {
    byte[] packed = readUpTo(in, most);
    if (packed == null || packed.length == 0 || this == IDENTITY) {
      return packed;
    }
    try {
      return this == GZIP ? gunzip(packed, most) : inflate(packed, most);
    } catch (IOException e) {
      throw new ZipException("not valid " + name().toLowerCase(Locale.ROOT) + " data");
    }
  }

  private static byte @Nullable [] gunzip(byte[] packed, long most) throws IOException {
    try (var in = new ShallowGzip(packed)) {
      return readUpTo(in, most);
    }
  }

  /** Senders disagree on whether "deflate" has a zlib header, so both forms are read. */
  private static byte @Nullable [] inflate(byte[] packed, long most) throws IOException {
    int header = packed.length < 2 ? 0 : (packed[0] & 0xff) << 8 | (packed[1] & 0xff);
    boolean zlib = (header & 0x0f00) == 0x0800 && header % 31 == 0;
    var inflater = new Inflater(!zlib);
    try (var in = new InflaterInputStream(new ByteArrayInputStream(packed), inflater)) {
      byte[] content = readUpTo(in, most);
      if (inflater.needsDictionary()) {
        throw new ZipException();
      }
      return content;
    } finally {
      inflater.end();
    }
  }

  private static byte @Nullable [] readUpTo(InputStream in, long most) throws IOException {
    int bound = (int) Math.min(most, LONGEST_ARRAY);
    byte[] bytes = in.readNBytes(bound + 1);
    return bytes.length > bound ? null : bytes;
  }

  /** The JDK recurses once for each empty member, so a long run of them overflows the stack. */
  private static final class ShallowGzip extends GZIPInputStream {
    private static final int DEEPEST = 100;
    private int depth;

    ShallowGzip(byte[] packed) throws IOException {
      super(new ByteArrayInputStream(packed));
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (++depth > DEEPEST) {
        throw new ZipException();
      }
      int count = super.read(into, offset, length);
      depth--;
      return count;
    }
  }
}
