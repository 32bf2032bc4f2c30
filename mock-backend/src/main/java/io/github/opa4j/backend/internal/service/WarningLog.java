package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.internal.manifest.ServiceSource;
import java.lang.System.Logger.Level;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Logs what is wrong with a service's data: each warning once in a process, and of many only the first. */
final class WarningLog {
  private static final int MOST_SHOWN = 3;
  private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

  private WarningLog() {}

  static void add(ServiceSource service, Collection<String> warnings) {
    List<String> news = warnings.stream()
        .filter(warning -> TOLD.add(service.metadata() + " " + warning))
        .toList();
    if (news.isEmpty()) {
      return;
    }
    System.Logger log = System.getLogger(MockService.class.getName());
    log.log(
        Level.WARNING,
        service.name()
            + (news.size() == 1 ? ": " : " has " + news.size() + " warnings:\n  ")
            + String.join("\n  ", log.isLoggable(Level.DEBUG) ? news : abridged(news)));
  }

  private static List<String> abridged(List<String> warnings) {
    String rest =
        "and " + (warnings.size() - MOST_SHOWN) + " more, which opa serve and warnings() list";
    return warnings.size() <= MOST_SHOWN + 1
        ? warnings
        : Stream.concat(warnings.stream().limit(MOST_SHOWN), Stream.of(rest)).toList();
  }
}
