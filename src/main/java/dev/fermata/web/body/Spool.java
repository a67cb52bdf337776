package dev.fermata.web.body;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.fermata.value.Limit;
import dev.fermata.value.Limits;
import dev.fermata.value.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A batch's body in a private file, which is gone once this is closed or the server dies. */
public final class Spool implements AutoCloseable {
  private static final int BUFFER_BYTES = 64 << 10;

  private final FileChannel file;

  private Spool(FileChannel file) {
    this.file = file;
  }

  public static Spool of(InputStream body, @Nullable String contentEncoding, Limits limits) {
    String coding = Objects.toString(contentEncoding, "").strip().toLowerCase(Locale.ROOT);
    if (!Set.of("", "identity", "gzip").contains(coding)) {
      throw BadBodyException.unsupported(
          "a batch cannot have the Content-Encoding " + Texts.quote(coding) + "; use gzip or none");
    }
    Spool spool = empty();
    try {
      spool.fill(coding.equals("gzip") ? new GZIPInputStream(body) : body, limits);
      return spool;
    } catch (IOException e) {
      spool.close();
      throw coding.equals("gzip")
          ? BadBodyException.malformed("the body is not whole, valid gzip")
          : BadBodyException.cutShort();
    } catch (RuntimeException e) {
      spool.close();
      throw e;
    }
  }

  /** The body from its beginning. The stream is closed with this, not by its reader. */
  public InputStream read() {
    try {
      return Channels.newInputStream(file.position(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Spool empty() {
    try {
      return new Spool(
          FileChannel.open(
              Files.createTempFile("fermata-batch", ""), READ, WRITE, DELETE_ON_CLOSE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void fill(InputStream body, Limits limits) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    long size = 0;
    for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
      size += count;
      if (size > limits.get(Limit.MAX_BATCH_SIZE)) {
        throw BadBodyException.tooLarge("the batch", limits, Limit.MAX_BATCH_SIZE);
      }
      append(ByteBuffer.wrap(buffer, 0, count));
    }
  }

  /** A full disk is the server's fault, and must not pass for a broken request. */
  private void append(ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
