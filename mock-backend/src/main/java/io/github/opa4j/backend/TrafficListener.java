package io.github.opa4j.backend;

/** Learns of a backend's OData traffic, with each {@code $batch} taken apart. */
@FunctionalInterface
public interface TrafficListener {

  /** Called when an operation has its answer, before the app does, on a thread of the server. */
  void onOperation(ODataOperation operation);
}
