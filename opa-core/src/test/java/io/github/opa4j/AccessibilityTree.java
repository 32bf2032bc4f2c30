package io.github.opa4j;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chromium.HasCdp;

/** What Chromium says of a page, with no help from the agent. */
final class AccessibilityTree {
  private static final String ELEMENT =
      "const element = this.nodeType === 1 ? this : this.assignedSlot?.parentElement ?? this.parentElement ?? this.getRootNode().host;";

  /** Its element is {@code window.oracle[index]}. */
  record Node(String role, String name, int index) {}

  private final HasCdp cdp;
  private final List<String> unpaintedTexts = new ArrayList<>();

  AccessibilityTree(WebDriver driver) {
    cdp = (HasCdp) driver;
  }

  /** Returns the named nodes that have one of the roles and take up room in the window. */
  List<Node> painted(Collection<String> roles) {
    List<Node> nodes = new ArrayList<>();
    for (Object each : (List<?>) send("Accessibility.getFullAXTree", Map.of()).get("nodes")) {
      Map<?, ?> node = (Map<?, ?>) each;
      // Icons are characters of a font's private area.
      String name = value(node, "name")
          .replaceAll("\\p{Co}", "")
          .replaceAll("(?U)\\s+", " ")
          .strip();
      Object id = node.get("backendDOMNodeId");
      if (roles.contains(value(node, "role")) && !name.isEmpty() && id != null) {
        if (isPainted(id)) {
          Object index = call(id, ELEMENT + "return (window.oracle ??= []).push(element) - 1;");
          nodes.add(new Node(value(node, "role"), name, ((Number) index).intValue()));
        } else {
          unpaintedTexts.add(name);
        }
      }
    }
    return nodes;
  }

  List<String> unpaintedTexts() {
    return unpaintedTexts;
  }

  /** Hit-tests its middle, where what is clipped for screen readers alone is not found. */
  private boolean isPainted(Object id) {
    try {
      List<?> quads =
          (List<?>) send("DOM.getContentQuads", Map.of("backendNodeId", id)).get("quads");
      if (quads.isEmpty()) {
        return false;
      }
      List<?> quad = (List<?>) quads.get(0);
      double x = (number(quad, 0) + number(quad, 4)) / 2;
      double y = (number(quad, 1) + number(quad, 5)) / 2;
      return Boolean.TRUE.equals(call(id, ELEMENT + """
          const root = element.getRootNode();
          const stack = root.elementsFromPoint(%s, %s);
          const inert = getComputedStyle(element).pointerEvents === "none" && element.getBoundingClientRect().width > 1;
          return !(root.host?.matches("input, textarea") && !root.host.value)
            && element.checkVisibility({ opacityProperty: true })
            && (inert || stack.includes(element) || stack.includes(root.host));
          """.formatted(x, y)));
    } catch (WebDriverException noBox) {
      return false;
    }
  }

  boolean isUnderThePointer(Node node) {
    String hovered = "oracle[%d].matches(':hover')".formatted(node.index());
    return Boolean.TRUE.equals(
        ((Map<?, ?>) send("Runtime.evaluate", Map.of("expression", hovered)).get("result"))
            .get("value"));
  }

  private Object call(Object id, String body) {
    Map<?, ?> object =
        (Map<?, ?>) send("DOM.resolveNode", Map.of("backendNodeId", id)).get("object");
    Map<?, ?> answer = send(
        "Runtime.callFunctionOn",
        Map.of(
            "objectId",
            object.get("objectId"),
            "functionDeclaration",
            "function () {" + body + "}"));
    return ((Map<?, ?>) answer.get("result")).get("value");
  }

  private static double number(List<?> quad, int index) {
    return ((Number) quad.get(index)).doubleValue();
  }

  private static String value(Map<?, ?> node, String member) {
    return node.get(member) instanceof Map<?, ?> map && map.get("value") instanceof String text
        ? text
        : "";
  }

  private Map<?, ?> send(String command, Map<String, Object> parameters) {
    return cdp.executeCdpCommand(command, parameters);
  }
}
