package dev.fermata.execution.store;

import static java.util.Objects.requireNonNull;

import dev.fermata.approval.Approval;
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
import org.jspecify.annotations.Nullable;

/** A waitpoint, with its link if it has one. */
@Entity
@Table(name = "waitpoint")
@IdClass(RowKey.class)
public class WaitpointRow {
  @Id
  @Column(name = "execution_id")
  private UUID executionId;

  @Id private long number;

  @Column(name = "workspace_id")
  private String workspaceId;

  @Column(name = "step_name")
  private String stepName;

  @Enumerated(EnumType.STRING)
  private Waitpoint.Type type;

  @Enumerated(EnumType.STRING)
  private Waitpoint.Status status;

  private String reason;
  private @Nullable String metadata;

  @Column(name = "due_at")
  private @Nullable Instant dueAt;

  private long signal;
  private @Nullable String token;
  private boolean confirm;
  private @Nullable String title;

  @Column(name = "redirect_to")
  private @Nullable String redirectTo;

  @Column(name = "accept_scope")
  private @Nullable String acceptScope;

  private @Nullable String branch;
  private @Nullable String payload;
  private @Nullable String approval;

  @Column(name = "closed_at")
  private @Nullable Instant closedAt;

  protected WaitpointRow() {}

  public WaitpointRow(ExecutionRow execution, Waitpoint waitpoint) {
    this.executionId = execution.id();
    this.workspaceId = execution.workspaceId();
    this.number = waitpoint.number();
    this.stepName = waitpoint.stepName();
    this.type = waitpoint.type();
    this.reason = requireNonNull(StoredText.write(waitpoint.terms().reason()));
    this.metadata = StoredText.of(waitpoint.terms().metadata());
    Waitpoint.Link link = waitpoint.link();
    if (link != null) {
      this.token = link.token();
      this.branch = link.branch();
      this.confirm = link.options().confirm();
      this.title = StoredText.write(link.options().title());
      this.redirectTo = StoredText.write(link.options().redirectTo());
      this.acceptScope = StoredText.of(link.options().acceptScope());
    }
    update(waitpoint);
  }

  public static WaitpointRow get(EntityManager em, UUID executionId, int number) {
    return em.find(WaitpointRow.class, new RowKey(executionId, number));
  }

  public static @Nullable Waitpoint withToken(EntityManager em, UUID executionId, String token) {
    List<Waitpoint> found =
        SeenLink.isToken(token) ? where(em, "token = ?", executionId, token) : List.of();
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
    this.approval = waitpoint.approval() == null ? null : waitpoint.approval().write();
  }

  public Waitpoint toWaitpoint() {
    var terms =
        new Waitpoint.Terms(
            type, requireNonNull(StoredText.read(reason)), StoredText.json(metadata), link());
    return new Waitpoint(
        (int) number,
        stepName,
        terms,
        status,
        dueAt,
        signal,
        StoredText.payload(payload),
        closedAt,
        approval == null ? null : Approval.read(approval));
  }

  private Waitpoint.@Nullable Link link() {
    if (token == null) {
      return null;
    }
    var options =
        new Waitpoint.LinkOptions(
            confirm,
            StoredText.read(title),
            StoredText.read(redirectTo),
            StoredText.json(acceptScope));
    return new Waitpoint.Link(token, requireNonNull(branch), options);
  }

  private static List<Waitpoint> where(
      EntityManager em, String condition, UUID executionId, String parameter) {
    String sql = "select * from waitpoint where execution_id = ? and " + condition;
    return Sql.entities(em, WaitpointRow.class, sql, executionId, parameter).stream()
        .map(WaitpointRow::toWaitpoint)
        .toList();
  }
}
