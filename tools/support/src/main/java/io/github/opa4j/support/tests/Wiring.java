package io.github.opa4j.support.tests;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Builds a test's page objects, and the classes that are made of them, through their constructors.
 * It makes one of each class, by the rules that step classes know from Cucumber. In JUnit, this
 * class is also the namespace in which a supplier of the backend is stored under its type.
 */
public final class Wiring {
  private static final Set<String> GIVEN =
      Set.of("io.github.opa4j.Opa", "io.github.opa4j.backend.MockBackend");

  private final Function<Class<?>, Object> given;
  private final Map<Class<?>, Object> built = new HashMap<>();

  /** Takes what gives the session and the backend, by their types. */
  public Wiring(Function<Class<?>, Object> given) {
    this.given = given;
  }

  /** Says whether a constructor of the class leads to the session or the backend. */
  public static boolean restsOnTest(Class<?> type) {
    return restsOnTest(type, new HashSet<>());
  }

  private static boolean restsOnTest(Class<?> type, Set<Class<?>> seen) {
    return seen.add(type)
        && constructorsOf(type).stream()
            .flatMap(constructor -> Stream.of(constructor.getParameterTypes()))
            .anyMatch(part -> isGiven(part) || restsOnTest(part, seen));
  }

  /**
   * Returns the test's one object of a class.
   *
   * @throws IllegalArgumentException if it cannot be built
   */
  public <T> T get(Class<T> type) {
    if (isGiven(type)) {
      return type.cast(given.apply(type));
    }
    if (!built.containsKey(type)) {
      built.put(
          type,
          build(
              usableConstructor(type, List.of())
                  .orElseThrow(
                      () -> new IllegalArgumentException(
                          type.getSimpleName() + " cannot be built: it " + obstacle(type, List.of())
                              + ". A constructor may take Opa, MockBackend and classes that can be built."))));
    }
    return type.cast(built.get(type));
  }

  private Object build(Constructor<?> constructor) {
    Object[] arguments =
        Stream.of(constructor.getParameterTypes()).map(this::get).toArray();
    try {
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(constructor + " has failed", e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(constructor + " cannot be called", e);
    }
  }

  private static Optional<Constructor<?>> usableConstructor(Class<?> type, List<Class<?>> around) {
    return around.contains(type)
        ? Optional.empty()
        : constructorsOf(type).stream()
            .filter(each -> missingPart(each, with(around, type)).isEmpty())
            .findFirst();
  }

  private static Optional<Class<?>> missingPart(Constructor<?> constructor, List<Class<?>> around) {
    return Stream.of(constructor.getParameterTypes())
        .filter(part -> !isGiven(part) && usableConstructor(part, around).isEmpty())
        .findFirst();
  }

  /** Words, after "it" or "which", what keeps the shortest constructor from being called. */
  private static String obstacle(Class<?> type, List<Class<?>> around) {
    List<Constructor<?>> constructors = constructorsOf(type);
    if (around.contains(type)) {
      return "leads in a circle";
    }
    if (constructors.isEmpty()) {
      return isInner(type)
          ? "is an inner class that is not static"
          : isOfJava(type)
              ? "has no value here"
              : Modifier.isAbstract(type.getModifiers())
                  ? "is abstract"
                  : "has only private constructors";
    }
    List<Class<?>> path = with(around, type);
    Class<?> part = missingPart(constructors.get(constructors.size() - 1), path).orElseThrow();
    return "needs " + part.getSimpleName() + ", which " + obstacle(part, path);
  }

  /** Returns those with the most parameters first. */
  private static List<Constructor<?>> constructorsOf(Class<?> type) {
    if (isOfJava(type) || isInner(type) || Modifier.isAbstract(type.getModifiers())) {
      return List.of();
    }
    return Arrays.stream(type.getDeclaredConstructors())
        .filter(each -> !Modifier.isPrivate(each.getModifiers()) && !each.isSynthetic())
        .sorted(Comparator.comparingInt((Constructor<?> each) -> -each.getParameterCount())
            .thenComparing(Constructor::toString))
        .toList();
  }

  private static boolean isGiven(Class<?> type) {
    return GIVEN.contains(type.getName());
  }

  private static boolean isOfJava(Class<?> type) {
    return type.isPrimitive() || type.isArray() || type.getName().startsWith("java.");
  }

  private static boolean isInner(Class<?> type) {
    return type.getEnclosingClass() != null && !Modifier.isStatic(type.getModifiers());
  }

  private static List<Class<?>> with(List<Class<?>> types, Class<?> last) {
    List<Class<?>> all = new ArrayList<>(types);
    all.add(last);
    return all;
  }
}
