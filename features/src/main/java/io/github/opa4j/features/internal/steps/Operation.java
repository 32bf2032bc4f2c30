package io.github.opa4j.features.internal.steps;

import static io.github.opa4j.backend.OperationPattern.count;
import static io.github.opa4j.backend.OperationPattern.read;

import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.OperationPattern;
import io.github.opa4j.backend.OperationRule;

/**
 * Words such as {@code reading "Invoices"}, with the service that they are about.
 *
 * @param verified what checks count
 * @param ruled what faults and holds apply to: also the counts that go with a read
 */
public record Operation(MockService service, OperationPattern verified, OperationPattern ruled) {
  static Operation of(String words, MockBackend backend) {
    if (words.equals("reading the metadata")) {
      return of(backend.odata(), OperationPattern.metadata());
    }
    String verb = words.substring(0, words.indexOf(' '));
    String name = Grammar.unquoted(words.substring(verb.length() + 1));
    if (verb.equals("calling")) {
      return of(Services.withCall(backend, name), OperationPattern.call(name));
    }
    MockService service = Services.withSet(backend, name);
    return switch (verb) {
      case "creating" -> of(service, OperationPattern.create(name));
      case "updating" -> of(service, OperationPattern.update(name));
      case "deleting" -> of(service, OperationPattern.delete(name));
      default -> new Operation(service, read(name), read(name).or(count(name)));
    };
  }

  private static Operation of(MockService service, OperationPattern pattern) {
    return new Operation(service, pattern, pattern);
  }

  OperationRule rule() {
    return service.on(ruled);
  }
}
