package dev.fermata.approval;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What approvers are shown. It never changes.
 *
 * @param timezone the zone in which times are shown: that of the step's calendar, or UTC
 */
public record Question(
    String title,
    @Nullable String message,
    List<Detail> details,
    List<FormField> form,
    String timezone) {
  /** One line of the table of facts. */
  public record Detail(String label, String value) {}

  public ZoneId zone() {
    return ZoneId.of(timezone);
  }
}
