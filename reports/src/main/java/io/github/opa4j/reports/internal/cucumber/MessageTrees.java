package io.github.opa4j.reports.internal.cucumber;

import io.github.opa4j.reports.internal.render.CucumberMessages;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Cucumber's messages as maps and lists. Its own writer needs a Jackson that the project may not have. */
final class MessageTrees {
  /** All processes of a run share one start in the merged messages. */
  static final String RUN_ID = "testRunStartedId";

  private static final ClassValue<Map<String, Method>> GETTERS = new ClassValue<>() {
    @Override
    protected Map<String, Method> computeValue(Class<?> type) {
      Map<String, Method> getters = new TreeMap<>();
      for (Method method : type.getDeclaredMethods()) {
        String name = method.getName();
        if (name.startsWith("get")
            && method.getParameterCount() == 0
            && Modifier.isPublic(method.getModifiers())) {
          getters.put(Character.toLowerCase(name.charAt(3)) + name.substring(4), method);
        }
      }
      return getters;
    }
  };

  private MessageTrees() {}

  static Object of(Object message) {
    if (message instanceof List<?> items) {
      return items.stream().map(MessageTrees::of).toList();
    }
    if (message instanceof Enum<?>) {
      return message.toString();
    }
    if (message instanceof String || message instanceof Number || message instanceof Boolean) {
      return message;
    }
    Map<String, Object> members = new LinkedHashMap<>();
    GETTERS
        .get(message.getClass())
        .forEach((name, getter) -> get(message, getter)
            .ifPresent(member ->
                members.put(name, name.equals(RUN_ID) ? CucumberMessages.RUN_ID : of(member))));
    return members;
  }

  private static Optional<?> get(Object message, Method getter) {
    try {
      Object member = getter.invoke(message);
      return member instanceof Optional<?> optional ? optional : Optional.ofNullable(member);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
