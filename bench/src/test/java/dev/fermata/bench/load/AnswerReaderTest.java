package dev.fermata.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class AnswerReaderTest {
  private static final String TWO =
      "HTTP/1.1 201 Created\r\nContent-Length: 10\r\n\r\n{\"id\":\"a\"}"
          + "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\nConnection: close\r\n\r\n"
          + "3\r\none\r\nb\r\n, and other\r\n0\r\n\r\n";

  @Test
  void readsAnswersWhereverThePacketsEnd() throws IOException {
    for (int packet = 1; packet <= TWO.length(); packet++) {
      var reader = new AnswerReader(inPackets(TWO, packet));
      assertThat(reader.next().expect(201, "").text("id")).isEqualTo("a");
      assertThat(reader.isClosing()).isFalse();
      assertThat(reader.next()).isEqualTo(new Answer(200, "one, and other"));
      assertThat(reader.isClosing()).isTrue();
    }
  }

  @Test
  void answerCutShortFails() {
    var reader = new AnswerReader(inPackets("HTTP/1.1 200 OK\r\nContent-Length: 5\r\n\r\nab", 100));
    assertThatThrownBy(reader::next).isInstanceOf(EOFException.class);
  }

  @Test
  void wrongStatusOrBodyFails() {
    assertThatThrownBy(() -> new Answer(503, "busy").expect(200, ""))
        .hasMessageContaining("503: busy");
    assertThatThrownBy(() -> new Answer(200, "{\"resumed\":false}").expect(200, "\"resumed\":true"))
        .isInstanceOf(BenchException.class);
  }

  private static InputStream inPackets(String text, int size) {
    return new ByteArrayInputStream(text.getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int from, int most) {
        return super.read(into, from, Math.min(size, most));
      }
    };
  }
}
