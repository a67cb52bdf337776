package dev.fermata.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** The SQL that servers send to PostgreSQL, read off the wire. */
public final class Statements {
  /**
   * A statement with its {@code $n} placeholders, and their types' ids; 0 where it is left open.
   */
  public record Statement(String sql, List<Integer> types) {}

  private volatile Queue<List<Statement>> recording;

  /**
   * The statements of each transaction that commits while the action runs, background work
   * included.
   */
  public List<List<Statement>> during(Runnable action) {
    var transactions = new ConcurrentLinkedQueue<List<Statement>>();
    recording = transactions;
    try {
      action.run();
    } finally {
      recording = null;
    }
    return List.copyOf(transactions);
  }

  OutputStream tap() {
    return new Connection();
  }

  /** Follows one client's side of the protocol. */
  private final class Connection extends OutputStream {
    private static final int PROTOCOL_MAJOR = 3;

    private final Map<String, Statement> prepared = new HashMap<>();
    private final List<Statement> transaction = new ArrayList<>();
    private final ByteArrayOutputStream unread = new ByteArrayOutputStream();
    private int needed;
    private boolean startedUp;

    @Override
    public void write(int one) {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      unread.write(bytes, offset, length);
      if (unread.size() < needed) {
        return;
      }
      ByteBuffer in = ByteBuffer.wrap(unread.toByteArray());
      for (needed = sizeOfNext(in); in.remaining() >= needed; needed = sizeOfNext(in)) {
        read(in.slice().limit(needed));
        in.position(in.position() + needed);
      }
      unread.reset();
      unread.write(in.array(), in.position(), in.remaining());
    }

    /** The messages before start-up have no type ahead of their length. */
    private int sizeOfNext(ByteBuffer in) {
      int type = startedUp ? 1 : 0;
      return type + (in.remaining() < type + 4 ? 4 : in.getInt(in.position() + type));
    }

    private void read(ByteBuffer message) {
      if (!startedUp) {
        startedUp = message.getShort(4) == PROTOCOL_MAJOR;
        return;
      }
      byte type = message.get();
      message.getInt();
      if (type == 'P') {
        String name = text(message);
        String sql = text(message);
        prepared.put(
            name,
            new Statement(
                sql, Stream.generate(message::getInt).limit(message.getShort()).toList()));
      } else if (type == 'B') {
        text(message);
        run(prepared.get(text(message)));
      } else if (type == 'Q') {
        run(new Statement(text(message), List.of()));
      }
    }

    private void run(Statement statement) {
      Queue<List<Statement>> transactions = recording;
      switch (statement.sql()) {
        case "BEGIN", "ROLLBACK" -> transaction.clear();
        case "COMMIT" -> {
          if (transactions != null) {
            transactions.add(List.copyOf(transaction));
          }
          transaction.clear();
        }
        default -> transaction.add(statement);
      }
    }

    private String text(ByteBuffer message) {
      var text = new ByteArrayOutputStream();
      for (byte next = message.get(); next != 0; next = message.get()) {
        text.write(next);
      }
      return text.toString(UTF_8);
    }
  }
}
