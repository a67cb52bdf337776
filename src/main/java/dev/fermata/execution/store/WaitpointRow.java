package dev.fermata.execution.store;

import static java.util.Objects.requireNonNull;

import dev.fermata.interpreter.Waitpoint;
import dev.fermata.platform.Sql;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A waitpoint, with its link if it has one. */
@Entity
@Table(name = "waitpoint")
@IdClass(RowKey.class)
public class WaitpointRow {
  private static final Pattern TOKEN = Pattern.compile("[0-9a-f]{48}");

  /**
   * A link as an outsider's request finds it, before any lock.
   *
   * @param status what a call would find now, even if the expiry has not been applied yet
   * @param since when it got that status; for a pending link, when it will expire
   */
  public record Sighting(
      UUID executionId,
      int number,
      Waitpoint.Status status,
      Instant since,
      boolean confirm,
      @Nullable String title) {}

  @Id
  @Column(name = "execution_id")
  private UUID executionId;

  @Id private long number;

  @Column(name = "step_name")
  private String stepName;

  @Enumerated(EnumType.STRING)
  private Waitpoint.Type type;

  @Enumerated(EnumType.STRING)
  private Waitpoint.Status status;

  private String reason;

  @Column(name = "due_at")
  private Instant dueAt;

  private long signal;
  private @Nullable String token;
  private boolean confirm;
  private @Nullable String title;
  private @Nullable String branch;
  private @Nullable String payload;

  @Column(name = "closed_at")
  private @Nullable Instant closedAt;

  protected WaitpointRow() {}

  public WaitpointRow(UUID executionId, Waitpoint waitpoint) {
    this.executionId = executionId;
    this.number = waitpoint.number();
    this.stepName = waitpoint.stepName();
    this.type = waitpoint.type();
    this.reason = requireNonNull(StoredText.write(waitpoint.reason()));
    Waitpoint.Link link = waitpoint.link();
    if (link != null) {
      this.token = link.token();
      this.confirm = link.confirm();
      this.title = StoredText.write(link.title());
      this.branch = link.branch();
    }
    update(waitpoint);
  }

  public static WaitpointRow get(EntityManager em, UUID executionId, int number) {
    return em.find(WaitpointRow.class, new RowKey(executionId, number));
  }

  /** Loads no entity, as one that is loaded before the execution's lock would stay stale. */
  public static @Nullable Sighting sight(EntityManager em, String token) {
    if (!TOKEN.matcher(token).matches()) {
      return null;
    }
    return Sql.first(
        em,
        """
        select execution_id, number,
          case when status = 'PENDING' and due_at <= fermata_now() then 'EXPIRED' else status end,
          least(closed_at, due_at), confirm, title
        from waitpoint where token = ?
        """,
        row ->
            new Sighting(
                row.uuid(0),
                row.integer(1),
                Waitpoint.Status.valueOf(row.text(2)),
                row.instant(3),
                row.flag(4),
                StoredText.read(row.optionalText(5))),
        token);
  }

  public static @Nullable Waitpoint withToken(EntityManager em, UUID executionId, String token) {
    List<Waitpoint> found =
        TOKEN.matcher(token).matches() ? where(em, "token = ?", executionId, token) : List.of();
    return found.isEmpty() ? null : found.get(0);
  }

  public static List<Waitpoint> pendingLinks(EntityManager em, UUID executionId, String branch) {
    return where(em, "status = 'PENDING' and starts_with(branch, ?)", executionId, branch);
  }

  public static void cancelPending(EntityManager em, UUID executionId, Instant now) {
    Sql.update(
        em,
        "update waitpoint set status = 'CANCELLED', closed_at = ?"
            + " where execution_id = ? and status = 'PENDING'",
        now,
        executionId);
  }

  public final void update(Waitpoint waitpoint) {
    this.status = waitpoint.status();
    this.dueAt = waitpoint.dueAt();
    this.signal = waitpoint.signal();
    this.payload = StoredText.of(waitpoint.payload());
    this.closedAt = waitpoint.closedAt();
  }

  public Waitpoint toWaitpoint() {
    return new Waitpoint(
        (int) number,
        stepName,
        type,
        status,
        requireNonNull(StoredText.read(reason)),
        dueAt,
        signal,
        token == null
            ? null
            : new Waitpoint.Link(token, confirm, StoredText.read(title), requireNonNull(branch)),
        StoredText.payload(payload),
        closedAt);
  }

  private static List<Waitpoint> where(
      EntityManager em, String condition, UUID executionId, String parameter) {
    String sql = "select * from waitpoint where execution_id = ? and " + condition;
    return Sql.entities(em, WaitpointRow.class, sql, executionId, parameter).stream()
        .map(WaitpointRow::toWaitpoint)
        .toList();
  }
}
