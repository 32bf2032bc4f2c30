package io.github.opa4j.features.internal.versions;

import io.cucumber.core.backend.Lookup;
import io.cucumber.picocontainer.PicoFactory;
import java.lang.reflect.Field;
import org.picocontainer.MutablePicoContainer;
import org.picocontainer.injectors.Provider;
import org.picocontainer.injectors.ProviderAdapter;
import org.picocontainer.lifecycle.DefaultLifecycleState;
import org.picocontainer.lifecycle.LifecycleState;

/**
 * Cucumber's object factory before 7.34, which takes no providers. They are put into its private
 * container, which is safe because those versions change no more.
 */
public final class OldPico {
  private static final boolean PRESENT =
      PicoFactory.class.getResource("CucumberPicoProvider.class") == null;

  private OldPico() {}

  public static boolean is(Lookup objects) {
    return PRESENT && objects instanceof PicoFactory;
  }

  /** Adds a provider to a factory that has started, in place of its type's constructor. */
  public static void provide(Lookup objects, Provider provider) {
    MutablePicoContainer pico = containerOf(objects);
    ProviderAdapter adapter = new ProviderAdapter(provider);
    LifecycleState started = pico.getLifecycleState();
    // A container that has started refuses to remove anything.
    pico.setLifecycleState(new DefaultLifecycleState());
    pico.removeComponent(adapter.getComponentKey());
    pico.addAdapter(adapter);
    pico.setLifecycleState(started);
  }

  private static MutablePicoContainer containerOf(Lookup objects) {
    try {
      Field field = PicoFactory.class.getDeclaredField("pico");
      field.setAccessible(true);
      return (MutablePicoContainer) field.get(objects);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
