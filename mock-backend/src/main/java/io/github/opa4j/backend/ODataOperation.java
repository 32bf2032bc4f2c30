package io.github.opa4j.backend;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One decoded request to a service: a plain one, or a part of a {@code $batch}. Immutable. Values
 * have the types that {@link ODataCall} lists. Not meant to be implemented by users.
 */
public interface ODataOperation {

  /** What an operation does. */
  enum Kind {
    /** Reads {@code $metadata}. */
    METADATA,
    /** Reads the service document, which is also how clients fetch a CSRF token. */
    SERVICE,
    /** Reads entities or a property. */
    READ,
    /** Reads {@code /$count}. */
    COUNT,
    /** Creates an entity. */
    CREATE,
    /** Changes an entity, with PUT, PATCH or MERGE. */
    UPDATE,
    /** Deletes an entity. */
    DELETE,
    /** Calls an action, function or function import, draft actions included. */
    CALL,
    /** Addresses nothing in the service, or was refused before it could be decoded. */
    INVALID
  }

  /** The {@link MockService#name() name} of the service. */
  String service();

  /** What the operation does. */
  Kind kind();

  /**
   * The entity set that is finally addressed ({@code Items} for {@code Orders(1)/Items}), or the
   * unqualified name of the action or function; else empty.
   */
  String name();

  /** The key that the URL gives for the addressed entity, else empty. */
  Map<String, @Nullable Object> key();

  /** The HTTP method, after {@code X-HTTP-Method}. */
  String method();

  /** The decoded URL with its query, relative to the service root. */
  String url();

  /** The decoded query options, such as {@code $filter}. */
  Map<String, String> query();

  /** The request's headers, looked up without regard to case. */
  Map<String, String> headers();

  /** The properties that were sent, or the parameters of a call. */
  Map<String, @Nullable Object> payload();

  /** A number that the parts of one {@code $batch} share; empty for a plain request. */
  OptionalLong batch();

  /** When the operation began. */
  Instant start();

  /** How long it took, with delays and holds; zero while it is not finished. */
  Duration duration();

  /** The HTTP status; empty while there is no answer, and if the connection was dropped. */
  OptionalInt status();

  /** The answer's body. A {@link TrafficListener} gets all of it, others the first 4,096 bytes. */
  String responseBody();
}
