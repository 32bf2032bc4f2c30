package io.github.opa4j.support.mask;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SecretsTest {
  @Test
  void hidesASecretHoweverItIsSpeltOrCut() {
    Secrets secrets = new Secrets();
    secrets.add("top \"secret\"&");

    assertThat(
            secrets.mask(
                "top \"secret\"& top \\\"secret\\\"& top%20%22secret%22%26 ?key=top%20%22s… http://ada:other@host/"))
        .isEqualTo("****** ****** ****** ?key=******… http://ada:******@host/");
  }
}
