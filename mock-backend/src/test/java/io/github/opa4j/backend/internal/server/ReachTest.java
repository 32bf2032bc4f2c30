package io.github.opa4j.backend.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.MockBackend;
import org.junit.jupiter.api.Test;

class ReachTest {
  @Test
  void listensOnlyOnAnAddressThatThisMachineHas() {
    assertThat(Reach.of("127.0.0.1")).isEqualTo(new Reach("127.0.0.1", "127.0.0.1"));
    assertThat(Reach.of("[::1]")).isEqualTo(Reach.of("::1")).isEqualTo(new Reach("::1", "[::1]"));
  }

  @Test
  void listensEverywhereForAnAddressThatIsForwardedToIt() {
    assertThat(Reach.of("192.0.2.7")).isEqualTo(new Reach("0.0.0.0", "192.0.2.7"));
  }

  @Test
  void refusesWhatNoBrowserCouldOpen() {
    for (String host : new String[] {"http://ci-7", "ci-7:8080", "0.0.0.0", "::", "two words"}) {
      assertThatThrownBy(() -> MockBackend.builder().host(host))
          .hasMessage(
              "The backend's host is the name or address under which the browser reaches this"
                  + " machine, such as 10.0.0.7 or host.docker.internal, not " + host);
    }
  }

  @Test
  void theNameThatAGridUsesIsTheBackendsOwn() {
    OwnOrigin own = new OwnOrigin("host.docker.internal");

    assertThat(own.isHost("host.docker.internal:8080")).isTrue();
    assertThat(own.isOrigin("http://host.docker.internal:8080", "host.docker.internal:8080", 8080))
        .isTrue();
    assertThat(own.isHost("host.docker.internal.other.example:8080")).isFalse();
  }
}
