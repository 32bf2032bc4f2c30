package io.github.opa4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.spi.AgentModule;
import org.junit.jupiter.api.Test;

class ModulesIT extends BrowserCase {
  private static final Script GREETING = Script.module(ModulesIT.class, "modules/greeting.js");

  public static final class Early implements AgentModule {
    @Override
    public Script install() {
      return Script.module(Early.class, "modules/early.js").with("after");
    }
  }

  @Test
  void aModuleImportsOthersAndLivesAsLongAsItsDocument() {
    show("actions");
    String status = status().toUpperCase(java.util.Locale.ROOT);

    assertThat(byId("status").read(GREETING.with("!")).asString()).isEqualTo(status + "! 1");
    assertThat(byId("status").read(GREETING.with("?")).asString()).isEqualTo(status + "? 2");
    opa.reload();
    assertThat(byId("status").read(GREETING.with("!")).asString()).isEqualTo(status + "! 1");
    assertThat(failureOf(it -> it.read(Script.module(getClass(), "modules/greeting.js", "titel"))))
        .contains("/io/github/opa4j/modules/greeting.js exports no function titel");
  }

  @Test
  void aRegisteredModuleRunsBeforeThePagesScripts() {
    show("actions");

    assertThat(opa.read(Script.module(getClass(), "modules/early.js", "howItStarted"))
            .asString())
        .isEqualTo("after 0 scripts");
  }
}
