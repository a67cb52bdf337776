package dev.fermata.waiting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows.Flow;
import io.restassured.response.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TimedWaitsIT extends WaitingTest {
  private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

  @Test
  void timeModeSuspendsForItsDuration() {
    Execution execution = save("steps: [{name: nap, type: wait_for_event, duration: 2h}]").start();
    Instant due = time(execution.await("suspended").get("createdAt")).plus(Duration.ofHours(2));

    moveClock(Duration.ofHours(2));

    assertThat(time(execution.awaitOutput().get("resumedAt"))).isAfterOrEqualTo(due);
  }

  @Test
  void waitCountsInBusinessHoursOverASplitShiftAndAHoliday() {
    LocalDate opening = LocalDate.ofInstant(database.now(), ZONE).plusDays(2);
    String calendar = weeklyCalendar(opening, opening.plusWeeks(1));

    assertThat(due(calendar, "duration: 0")).isEqualTo(at(opening, 9));
    assertThat(due(calendar, "duration: 4h")).isEqualTo(at(opening, 15));
    assertThat(due(calendar, "duration: 7h")).isEqualTo(at(opening.plusWeeks(2), 10));
    assertThat(due(calendar, "untilTimestamp: '" + at(opening, 10) + "'"))
        .isEqualTo(at(opening, 10));
    assertThat(due(calendar, "untilTimestamp: '" + at(opening, 13) + "'"))
        .isEqualTo(at(opening, 14));
  }

  @Test
  void waitForBusinessHoursEndsAtTheOpeningAndThenPassesStraightThrough() {
    LocalDate opening = LocalDate.ofInstant(database.now(), ZONE).plusDays(2);
    Flow flow = waitIn(weeklyCalendar(opening, opening.plusWeeks(1)), "duration: 0");
    Execution early = flow.start();

    moveClock(Duration.between(database.now(), at(opening, 10)));

    assertThat(time(early.awaitOutput().get("waitUntil"))).isEqualTo(at(opening, 9));
    assertThat(flow.start().status()).isEqualTo("completed");
  }

  @Test
  void unknownCalendarFailsTheStepByName() {
    Execution execution = waitIn("nowhere", "duration: 1h").start();

    assertThat(execution.awaitError().get("message").asText()).contains("nowhere");
  }

  /** Open on one day of the week, for two shifts of three hours. */
  private String weeklyCalendar(LocalDate open, LocalDate holiday) {
    String name = "hours-" + UUID.randomUUID();
    String day = open.getDayOfWeek().name().substring(0, 3).toLowerCase(Locale.ROOT);
    String calendar =
        "{'timezone': '%s', 'hours': {'%s': ['09:00-12:00', '14:00-17:00']}, 'holidays': ['%s']}";
    Response saved =
        api.put("/api/v1/calendars/" + name, json(calendar.formatted(ZONE, day, holiday)));
    assertThat(saved.statusCode()).as(saved.asString()).isIn(200, 201);
    return name;
  }

  private Flow waitIn(String calendar, String terms) {
    return save("steps: [{name: w, type: wait, calendar: " + calendar + ", " + terms + "}]");
  }

  private Instant due(String calendar, String terms) {
    return time(onlyWaitpoint(waitIn(calendar, terms).start()).get("resumeDateTime"));
  }

  private static Instant at(LocalDate day, int hour) {
    return day.atTime(hour, 0).atZone(ZONE).toInstant();
  }
}
