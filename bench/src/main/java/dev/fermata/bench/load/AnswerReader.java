package dev.fermata.bench.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Reads HTTP/1.1 responses one after another, each with a length or in chunks. */
final class AnswerReader {
  private static final String LENGTH = "content-length:";

  private final InputStream in;
  private final byte[] buffer = new byte[16_384];
  private int position;
  private int end;
  private boolean closing;

  AnswerReader(InputStream in) {
    this.in = in;
  }

  Answer next() throws IOException {
    int status = Integer.parseInt(line(), 9, 12, 10);
    int length = 0;
    boolean chunked = false;
    for (String header = line(); !header.isEmpty(); header = line()) {
      if (begins(header, LENGTH)) {
        length = Integer.parseInt(header.substring(LENGTH.length()).strip());
      }
      chunked |= begins(header, "transfer-encoding: chunked");
      closing |= begins(header, "connection: close");
    }
    var body = new ByteArrayOutputStream(length);
    if (chunked) {
      do {
        length = Integer.parseInt(line(), 16);
        copy(length, body);
        line();
      } while (length > 0);
    } else {
      copy(length, body);
    }
    return new Answer(status, body.toString(UTF_8));
  }

  /** Whether the server has said that it closes the connection. */
  boolean isClosing() {
    return closing;
  }

  private static boolean begins(String header, String start) {
    return header.regionMatches(true, 0, start, 0, start.length());
  }

  private String line() throws IOException {
    String line = "";
    while (true) {
      fill();
      int from = position;
      while (position < end && buffer[position] != '\n') {
        position++;
      }
      line = line.concat(new String(buffer, from, position - from, ISO_8859_1));
      if (position < end) {
        position++;
        return line.stripTrailing();
      }
    }
  }

  private void copy(int length, ByteArrayOutputStream body) throws IOException {
    for (int left = length; left > 0; ) {
      fill();
      int taken = Math.min(left, end - position);
      body.write(buffer, position, taken);
      position += taken;
      left -= taken;
    }
  }

  private void fill() throws IOException {
    if (position == end) {
      int read = in.read(buffer);
      if (read < 0) {
        throw new EOFException("the server closed the connection");
      }
      position = 0;
      end = read;
    }
  }
}
