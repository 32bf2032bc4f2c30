package io.github.opa4j;

import io.github.opa4j.internal.script.JsModule;
import io.github.opa4j.spi.AgentModule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;

/** The page agent and the registered agent modules, as one script. */
final class AgentSource {
  /** It does nothing in a document that has the agent. */
  static final String SCRIPT;

  /** The paths of the modules in it. */
  static final Set<String> MODULES;

  static {
    JsModule main = JsModule.read(AgentSource.class, "agent/main.js");
    List<Script> additions =
        ServiceLoader.load(AgentModule.class, AgentModule.class.getClassLoader()).stream()
            .map(module -> module.get().install())
            .toList();
    Wire wire = new Wire();
    String data = Wire.toJson(additions.stream().map(wire::encode).toList());
    Map<String, String> modules = new LinkedHashMap<>(main.definitions());
    modules.replaceAll((path, code) -> withoutComments(code));
    modules.putAll(wire.modules());
    MODULES = Set.copyOf(modules.keySet());
    SCRIPT = entry("install") + "(" + entry("link") + ", " + JsModule.literalOf(modules.entrySet())
        + ", \"" + main.path() + "\", " + wire.functions() + ", " + data
        + ");\n//# sourceURL=opa4j-agent.js";
  }

  private AgentSource() {}

  /** Returns one of the functions through which Java reaches the agent. */
  static String entry(String name) {
    return withoutComments(JsModule.function(AgentSource.class, "agent/entry/" + name + ".js"));
  }

  /** Each page parses the agent. This is safe only for our own code, which has no such line in a text. */
  private static String withoutComments(String code) {
    return code.lines()
        .map(String::stripLeading)
        .filter(line -> !line.startsWith("//") && !line.startsWith("* @"))
        .collect(Collectors.joining("\n"));
  }
}
