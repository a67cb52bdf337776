package dev.fermata.web.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class AudienceTest {
  private final Audience audience = new Audience();
  private final Client one = new Client(new HeldWire().outbox, 0);
  private final Client other = new Client(new HeldWire().outbox, 0);

  @Test
  void socketHasABoundedNumberOfSubscriptions() {
    for (int i = 0; i < Audience.MOST_PER_CLIENT; i++) {
      audience.add(one, flow(i));
    }
    audience.add(one, flow(0));

    assertThatThrownBy(() -> audience.add(one, flow(-1))).hasMessageContaining("100 subscriptions");

    audience.remove(one, flow(0));
    audience.add(one, flow(-1));
    assertThat(audience.of(flow(-1))).containsExactly(one);
  }

  @Test
  void nothingIsLeftOnceAllHaveGone() {
    audience.add(one, flow(1));
    audience.add(one, flow(2));
    audience.add(other, flow(1));

    audience.remove(one);
    assertThat(audience.of(flow(1))).containsExactly(other);
    audience.remove(other, flow(1));

    assertThat(audience.isEmpty()).isTrue();
  }

  private static Subject flow(int number) {
    return Subject.ofWorkflow("default", "flow-" + number);
  }
}
