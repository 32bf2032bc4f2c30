package io.github.opa4j.features.internal.record;

/**
 * The method of a generated page object that stands for one control.
 *
 * @param pageClass the qualified name
 * @param view the name by which the page finds its view, or "" for a fragment
 * @param id the control's stable ID
 * @param type the simple name of the class that it returns
 */
public record PageMethod(String pageClass, String view, String id, String name, String type) {}
