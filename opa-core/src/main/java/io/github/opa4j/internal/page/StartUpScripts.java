package io.github.opa4j.internal.page;

import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.AgentSource;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Viewpoint;

/** What one session runs before the scripts of each later document. */
public final class StartUpScripts {
  private final PageState state;
  private final Waiter waiter;
  private final AgentSource agent;

  public StartUpScripts(PageState state, Waiter waiter, AgentSource agent) {
    this.state = state;
    this.waiter = waiter;
    this.agent = agent;
  }

  public void add(Viewpoint top, Code code) {
    // A browser passes over a start-up script that does not compile, and says nothing.
    waiter.await(top, Call.bookkeeping("nothing", code));
    state.usersScripts.add(agent.startingUp(code));
    handToBrowser(top);
  }

  void setClock(long offset) {
    state.clockScript = agent.startingUp(Code.builtIn("moveClock", offset, offset));
  }

  /** Any call does, and the page may load another document before the next step. */
  private void handToBrowser(Viewpoint top) {
    waiter.await(top, Call.bookkeeping("nothing"));
  }
}
