package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.internal.field.Fields;
import io.github.opa4j.controls.internal.field.FormState;
import io.github.opa4j.controls.internal.field.Wording;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.AssertProvider;

/**
 * Fields that are filled and read by their labels, whatever their types. A check box without a
 * label goes by its text.
 *
 * <pre>{@code
 * form.fill(Map.of("Name", "Ada", "Born", LocalDate.of(1815, 12, 10), "Gift", true));
 * assertThat(form).hasValues(Map.of("Name", "Ada"));
 * }</pre>
 */
public final class Form extends TypedControl implements AssertProvider<FormAssert> {
  /** Takes any container: a form, dialog, filter bar or page. */
  public Form(Control control) {
    super(control);
  }

  /** Returns a handle for the one field with this label. */
  public Field field(String label) {
    return new Field(control().find(labelled(label)));
  }

  /** Returns a handle for one of the fields that share a label: 0 for the first, -1 for the last. */
  public Field field(String label, int position) {
    return new Field(control().find(labelled(label).nth(position)));
  }

  private static Selector labelled(String label) {
    Selector byLabel = Selectors.label(label);
    return byLabel
        .or(Selectors.type("sap.m.CheckBox").and(Selectors.text(label)))
        .describedAs(byLabel.toString());
  }

  /**
   * Fills fields in the map's order, each as a step of its own.
   *
   * @param values by label: a text as for {@link Field#enter}, a number, a flag, a local date or
   *     time, or a list. A list has a value for each field that shares the label, or else the
   *     options or tokens of one field.
   */
  public void fill(Map<String, ?> values) {
    values.forEach(this::fill);
  }

  /** Fills the field or fields of one label, with a value as for {@link #fill(Map)}. */
  public void fill(String label, Object value) {
    if (!(value instanceof List<?> values)) {
      enter(field(label), value);
      return;
    }
    opa().step("fill " + literal(label) + " in " + this, () -> {
      opa().waitFor(field(label, 0).control().selector());
      int fields = control().findAll(labelled(label)).count();
      if (fields == 1) {
        field(label).enter("");
        values.forEach(each -> field(label).select(Wording.entered(each)));
      } else if (fields == values.size()) {
        IntStream.range(0, fields).forEach(i -> enter(field(label, i), values.get(i)));
      } else {
        throw opa()
            .failure("the label has " + fields + " fields, so it takes as many values, not "
                + values.size());
      }
    });
  }

  private static void enter(Field field, Object value) {
    if (value instanceof Temporal moment) {
      Fields.enterExactly(field.control(), Wording.plain(moment));
    } else {
      field.enter(Wording.entered(value));
    }
  }

  /** Returns what it shows, by label and in order. The values of one label are joined by {@code ", "}. */
  public Map<String, String> values() {
    return new FormState(control().read(FormState.READING)).texts();
  }

  @Override
  public FormAssert assertThat() {
    return new FormAssert(control());
  }
}
