package io.github.opa4j.controls.internal.number;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.controls.internal.field.Effect;
import io.github.opa4j.controls.internal.field.Wording;
import io.github.opa4j.controls.spi.FieldDriver;
import io.github.opa4j.controls.spi.Parts;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.openqa.selenium.Keys;

/** Sliders and rating indicators, whose handles move in steps between two ends. */
public final class SliderAdapter implements FieldDriver {
  private static final Script READING =
      Script.module(SliderAdapter.class, "slider.js", "readSlider");
  private static final Script POINT = Script.module(SliderAdapter.class, "slider.js", "pointOf");
  private static final Script HANDLE = Script.module(SliderAdapter.class, "slider.js", "handleAt");

  @Override
  public Script reading() {
    return READING;
  }

  @Override
  public void enter(Control field, String value) {
    Value slider = field.read(READING);
    List<BigDecimal> wanted = numbers(field, slider, value);
    // The handle that would be in the other's way goes first.
    boolean lastFirst = wanted.size() > 1 && wanted.get(0).compareTo(position(slider, 1)) >= 0;
    for (int i = 0; i < wanted.size(); i++) {
      int handle = lastFirst ? wanted.size() - 1 - i : i;
      move(field, slider, handle, wanted.get(handle));
    }
    Effect.await(field, value, state -> state.isPlainly(value));
  }

  private static List<BigDecimal> numbers(Control field, Value slider, String value) {
    List<String> parts = List.of(value.strip().split(Wording.RANGE_SEPARATOR, -1));
    int handles = slider.get("handles").asList().size();
    if (parts.size() != handles
        || !parts.stream().allMatch(part -> part.matches("-?\\d+(\\.\\d+)?"))) {
      throw field
          .opa()
          .failure(handles == 1 ? "it takes a number" : "it takes a range, such as \"10 - 20\"");
    }
    BigDecimal min = slider.get("min").asDecimal();
    BigDecimal max = slider.get("max").asDecimal();
    BigDecimal step = slider.get("step").asDecimal();
    List<BigDecimal> numbers = parts.stream().map(BigDecimal::new).toList();
    for (BigDecimal number : numbers) {
      boolean onAStep =
          number.subtract(min).remainder(step).signum() == 0 || number.compareTo(max) == 0;
      if (!onAStep || number.compareTo(min) < 0 || number.compareTo(max) > 0) {
        throw field
            .opa()
            .failure("it goes from %s to %s in steps of %s"
                .formatted(Wording.plain(min), Wording.plain(max), Wording.plain(step)));
      }
    }
    return numbers;
  }

  private static void move(Control field, Value slider, int handle, BigDecimal wanted) {
    Control grip = Parts.of(field, "the handle", HANDLE.with(handle));
    double distance = wanted.subtract(position(slider, handle)).doubleValue();
    if (distance == 0) {
      return;
    }
    double step = slider.get("step").asDecimal().doubleValue();
    double page = slider.get("page").asDecimal().doubleValue();
    // Each key fires a change event, so the keys only make up for what a press has missed.
    if (slider.get("handles").asList().size() > 1) {
      // A press would move the nearer handle, or drag the range.
      repeat(grip, page > step ? distance / page : 0, Keys.PAGE_UP, Keys.PAGE_DOWN);
    } else if (wanted.compareTo(slider.get("min").asDecimal()) == 0) {
      grip.pressKeys(Keys.HOME);
    } else {
      Value point = field.read(POINT.with(wanted));
      field.pressAt(
          point.get("across").asDecimal().doubleValue(),
          point.get("down").asDecimal().doubleValue());
    }
    Effect.read(field).ifPresent(state -> {
      double rest = wanted.subtract(position(state.read(), handle)).doubleValue();
      repeat(grip, rest / step, Keys.ARROW_UP, Keys.ARROW_DOWN);
    });
  }

  private static void repeat(Control grip, double times, Keys up, Keys down) {
    int presses = (int) Math.round(Math.abs(times));
    if (presses > 0) {
      grip.pressKeys(Collections.nCopies(presses, times > 0 ? up : down).toArray(Keys[]::new));
    }
  }

  private static BigDecimal position(Value slider, int handle) {
    return slider.get("handles").asList().get(handle).asDecimal();
  }
}
