package io.github.opa4j.internal.wire;

import io.github.opa4j.support.script.JsModule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The page agent and the registered agent modules.
 *
 * @param script does nothing in a document that has the agent
 * @param modules the paths of the modules in it
 */
public record AgentSource(String script, Set<String> modules) {
  private static final String FOLDER = "/io/github/opa4j/agent/";

  /** Takes what each agent module runs when it is installed. */
  public static AgentSource with(List<Code> additions) {
    JsModule main = JsModule.read(AgentSource.class, FOLDER + "main.js");
    Wire wire = new Wire();
    String data = Wire.toJson(additions.stream().map(wire::encode).toList());
    Map<String, String> modules = new LinkedHashMap<>(main.definitions());
    modules.replaceAll((path, code) -> withoutComments(code));
    modules.putAll(wire.modules());
    return new AgentSource(
        entry("install") + "(" + withoutComments(JsModule.linker()) + ", "
            + JsModule.literalOf(modules.entrySet()) + ", \"" + main.path() + "\", "
            + wire.functions() + ", " + data + ");\n//# sourceURL=opa4j-agent.js",
        Set.copyOf(modules.keySet()));
  }

  /** Returns the text that runs some code in a document that has this agent. */
  public String startingUp(Code code) {
    Wire wire = new Wire();
    String data = Wire.toJson(Objects.requireNonNull(wire.encode(code)));
    wire.modules().keySet().removeAll(modules);
    return entry("start-up") + "(" + data + ", " + wire.functions() + ", "
        + JsModule.literalOf(wire.modules().entrySet()) + ");";
  }

  /** Reads a module in the agent's folder that a page gets only when a step needs it. */
  public static JsModule onDemand(String path) {
    return JsModule.read(AgentSource.class, FOLDER + path);
  }

  /** Returns one of the functions through which Java reaches the agent. */
  static String entry(String name) {
    return withoutComments(JsModule.function(AgentSource.class, FOLDER + "entry/" + name + ".js"));
  }

  /** Each page parses the agent. This is safe only for our own code, which has no such line in a text. */
  private static String withoutComments(String code) {
    return code.lines()
        .map(String::stripLeading)
        .filter(line -> !line.startsWith("//") && !line.startsWith("* @"))
        .collect(Collectors.joining("\n"));
  }
}
