package io.github.opa4j.internal.browser;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Joins the page agent's modules into one script, so that the build needs no bundler. */
public final class AgentSource {
  private static final String FOLDER = "/io/github/opa4j/agent/";
  private static final Pattern IMPORT =
      Pattern.compile("^import \\{[^}]*} from \"\\./([\\w.]+)\";$", Pattern.MULTILINE);
  private static final Pattern EXPORT = Pattern.compile("^export ", Pattern.MULTILINE);
  private static final Pattern DECLARATION =
      Pattern.compile("^(?:async )?(?:function\\*?|const|let|class) (\\w+)", Pattern.MULTILINE);
  private static final Pattern COMMENT_OR_INDENT =
      Pattern.compile("^\\s*(?:/\\*\\*.*?\\*/\\s*?$|//[^\\n]*)|^ +", Pattern.MULTILINE);

  /** The script. It does nothing in a document that has the agent. */
  public static final String SCRIPT = join();

  private AgentSource() {}

  private static String join() {
    StringBuilder body = new StringBuilder();
    append("main.js", new HashSet<>(), body);
    Set<String> names = new HashSet<>();
    DECLARATION.matcher(body).results().map(result -> result.group(1)).forEach(name -> {
      if (!names.add(name)) {
        throw new IllegalStateException("Two modules of the page agent declare " + name);
      }
    });
    // A frame's first document hands its window on to the next one.
    return "(() => {\"use strict\"; if (window.__opa4j?.document === document) return;\n"
        + COMMENT_OR_INDENT.matcher(body).replaceAll("")
        + "})();\n//# sourceURL=opa4j-agent.js";
  }

  private static void append(String module, Set<String> seen, StringBuilder body) {
    if (!seen.add(module)) {
      return;
    }
    String source = read(module);
    IMPORT.matcher(source).results().forEach(result -> append(result.group(1), seen, body));
    body.append(EXPORT.matcher(IMPORT.matcher(source).replaceAll("")).replaceAll(""));
  }

  private static String read(String module) {
    try (InputStream in =
        Objects.requireNonNull(AgentSource.class.getResourceAsStream(FOLDER + module), module)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
