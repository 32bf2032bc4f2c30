package io.github.opa4j.features.internal.steps;

import io.github.opa4j.features.spi.StepLibrary;
import java.util.List;

/** The built-in steps, in the order of the step list. */
public final class StandardSteps implements StepLibrary {
  @Override
  public List<Class<?>> steps() {
    return List.of(
        StartSteps.class,
        NavigationSteps.class,
        ControlSteps.class,
        GestureSteps.class,
        TextSteps.class,
        FieldSteps.class,
        TableSteps.class,
        ColumnSteps.class,
        ContainerSteps.class,
        MessageSteps.class,
        WindowSteps.class,
        BackendDataSteps.class,
        BackendRequestSteps.class,
        PictureSteps.class,
        PageSteps.class);
  }
}
