package io.github.opa4j.backend;

import java.util.ArrayList;
import java.util.List;

/** An OData error answer: an HTTP status and messages, written in the service's own dialect. */
public final class ODataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final ArrayList<ODataMessage> messages = new ArrayList<>();

  /**
   * An error with one message.
   *
   * @param status 400 to 599
   */
  public ODataException(int status, String message) {
    this(status, ODataMessage.error(message));
  }

  /**
   * An error with a leading message and details, each of which may have a target.
   *
   * @param status 400 to 599
   */
  public ODataException(int status, ODataMessage message, ODataMessage... details) {
    super(message.text());
    if (status < 400 || status > 599) {
      throw new IllegalArgumentException("An error's status is 400 to 599, not " + status);
    }
    this.status = status;
    messages.add(message);
    messages.addAll(List.of(details));
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }

  /** The leading message, then the details. */
  public List<ODataMessage> messages() {
    return List.copyOf(messages);
  }
}
