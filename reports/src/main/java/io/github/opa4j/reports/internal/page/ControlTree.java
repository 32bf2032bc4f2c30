package io.github.opa4j.reports.internal.page;

import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.spi.Voice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A page's controls, each before those inside it.
 *
 * @param width of the window in CSS pixels; 0 inside a frame of another origin
 */
public record ControlTree(String url, double width, List<PageControl> controls) {
  private static final Script SCRIPT = Script.resource(ControlTree.class, "control-tree.js");

  /** Also names the rows in the window, and by its row what has no name of its own. */
  public static ControlTree read(Opa opa) {
    Value page = opa.read(SCRIPT);
    return new ControlTree(
        page.get("url").asString().replaceFirst("\\?sap-ui-animationMode=none(?=#|$)", ""),
        page.get("width").asDecimal().doubleValue(),
        page.get("controls").asList().stream().map(ControlTree::control).toList());
  }

  private static PageControl control(Value control) {
    Map<String, @Nullable Object> members = new HashMap<>();
    control.asMap().forEach((name, member) -> members.put(name, member.asObject()));
    if (!control.get("selector").isNull()) {
      members.put("java", Voice.JAVA.name(control));
    }
    return Records.fromTree(members, PageControl.class);
  }
}
