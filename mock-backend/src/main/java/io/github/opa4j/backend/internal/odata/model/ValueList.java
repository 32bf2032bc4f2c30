package io.github.opa4j.backend.internal.odata.model;

/**
 * Where the values that a property may have are listed.
 *
 * @param meaning {@code CURRENCY} or {@code UNIT} for the service's code lists, else {@code PLAIN}
 * @param target the annotated property, such as {@code Order/Status}; empty for a code list
 * @param url the metadata of the service that has the list; empty if it is this service
 * @param set the list's entity set; empty if only the other service names it
 */
public record ValueList(Facets.Meaning meaning, String target, String url, String set) {
  public boolean isCodeList() {
    return meaning != Facets.Meaning.PLAIN;
  }
}
