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
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A waitpoint, with its link if it has one. */
@Entity
@Table(name = "waitpoint")
@IdClass(RowKey.class)
public class WaitpointRow {
  /**
   * Written so that no index of all pending waitpoints seems to serve a search for one execution's.
   */
  private static final String PENDING = "status is not distinct from 'PENDING'";

  @Id
  @Column(name = "execution_id")
  private UUID executionId;

  @Id private long number;

  @Column(name = "workflow_id")
  private long workflowId;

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
    this.workflowId = execution.workflowId();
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

  /** Loads these in one statement, so that {@link #get} needs none. Their executions are locked. */
  public static void preload(EntityManager em, List<UUID> executionIds, List<Integer> numbers) {
    Sql.entities(
        em,
        WaitpointRow.class,
        """
        select p.* from unnest(?::uuid[], ?::int[]) wanted (id, n),
          lateral (select * from waitpoint where execution_id = id and number = n offset 0) p
        """,
        executionIds,
        numbers);
  }

  /** By token. One whose execution is not locked may be stale, and must not be used. */
  public static Map<String, WaitpointRow> withTokens(EntityManager em, Collection<String> tokens) {
    return Sql.entities(
            em, WaitpointRow.class, "select * from waitpoint where token = any(?::text[])", tokens)
        .stream()
        .collect(Collectors.toMap(row -> row.token, row -> row));
  }

  public static @Nullable Waitpoint withToken(EntityManager em, UUID executionId, String token) {
    String sql = "select * from waitpoint where token = ? and execution_id is not distinct from ?";
    List<WaitpointRow> found =
        SeenLink.isToken(token)
            ? Sql.entities(em, WaitpointRow.class, sql, token, executionId)
            : List.of();
    return found.isEmpty() ? null : found.get(0).toWaitpoint();
  }

  public static List<Waitpoint> pendingLinks(EntityManager em, UUID executionId, String branch) {
    String sql =
        "select * from waitpoint where execution_id = ? and "
            + PENDING
            + " and starts_with(branch, ?)";
    return Sql.entities(em, WaitpointRow.class, sql, executionId, branch).stream()
        .map(WaitpointRow::toWaitpoint)
        .toList();
  }

  public static void cancelPending(EntityManager em, UUID executionId, Instant now) {
    Sql.update(
        em,
        "update waitpoint set status = 'CANCELLED', closed_at = ?"
            + " where execution_id = ? and "
            + PENDING,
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

  /** Its link as the row stands in memory. */
  public SeenLink seen() {
    Instant since =
        closedAt == null || (dueAt != null && dueAt.isBefore(closedAt)) ? dueAt : closedAt;
    return new SeenLink(
        executionId,
        (int) number,
        status,
        since,
        confirm,
        StoredText.read(title),
        StoredText.read(redirectTo));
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
}
