package dev.fermata.workflow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.definition.Definition;
import dev.fermata.definition.Rate;
import dev.fermata.value.Json;
import dev.fermata.value.Limit;
import dev.fermata.value.Timestamps;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A workflow's name and current revision. Names are reused after a delete; ids never are. */
@Entity
@Table(name = "workflow")
public class Workflow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(name = "workspace_id")
  private String workspaceId;

  private String name;
  private int revision;
  @Column private @Nullable Integer concurrency;

  @Column(name = "rate_count")
  private @Nullable Integer rateCount;

  @Column(name = "rate_per_ms")
  private @Nullable Long ratePerMs;

  @Column(name = "created_at")
  private Instant createdAt;

  @Column(name = "updated_at")
  private Instant updatedAt;

  @Column(name = "deleted_at")
  private @Nullable Instant deletedAt;

  protected Workflow() {}

  Workflow(String workspaceId, String name, Instant now) {
    this.workspaceId = workspaceId;
    this.name = name;
    this.createdAt = now;
    this.updatedAt = now;
  }

  public long id() {
    return id;
  }

  public String workspaceId() {
    return workspaceId;
  }

  public String name() {
    return name;
  }

  public int revision() {
    return revision;
  }

  public void delete(Instant now) {
    deletedAt = now;
  }

  void advance(Definition definition, Instant now) {
    revision++;
    updatedAt = now;
    Long own = definition.ownLimits().get(Limit.WORKFLOW_CONCURRENCY);
    Rate rate = definition.rate();
    concurrency = own == null ? null : own.intValue();
    rateCount = rate == null ? null : rate.count();
    ratePerMs = rate == null ? null : rate.per().toMillis();
  }

  ObjectNode toJson(Revision current) {
    return Json.object()
        .put("id", name)
        .put("revision", revision)
        .put("createdAt", Timestamps.format(createdAt))
        .put("updatedAt", Timestamps.format(updatedAt))
        .set("definition", Json.raw(current.definition()));
  }
}
