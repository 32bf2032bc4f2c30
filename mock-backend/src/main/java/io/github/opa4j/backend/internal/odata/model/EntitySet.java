package io.github.opa4j.backend.internal.odata.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An entity set, a singleton, or the unnamed home of contained entities. */
public final class EntitySet {
  /** How a set is addressed. */
  public enum Kind {
    SET,
    SINGLETON,
    /** Reached by navigation alone. */
    HIDDEN
  }

  private final String name;
  private final int index;
  private final StructType type;
  private final Kind kind;
  final Map<String, String> bindings = new HashMap<>();
  final Map<String, EntitySet> targets = new HashMap<>();
  /** Unqualified action names, with their property in the draft annotation. */
  final Map<String, String> draftActions = new HashMap<>();

  /** The same for the annotation of sticky sessions. */
  final Map<String, String> stickyActions = new HashMap<>();

  @Nullable
  List<String> etagProperties;

  boolean annotatedDraftRoot;
  boolean annotatedDraftNode;

  @Nullable
  EntitySet draftRoot;

  final Set<String> draftChildren = new HashSet<>();

  EntitySet(String name, int index, StructType type, Kind kind) {
    this.name = name;
    this.index = index;
    this.type = type;
    this.kind = kind;
  }

  public String name() {
    return name;
  }

  /** The place in {@link Model#sets()}. */
  public int index() {
    return index;
  }

  public StructType type() {
    return type;
  }

  public Kind kind() {
    return kind;
  }

  /** Where a navigation of this set's type, or of a derived one, leads. */
  public EntitySet target(Navigation navigation) {
    return requireNonNull(targets.get(navigation.name()));
  }

  public boolean declaresEtags() {
    return etagProperties != null;
  }

  public List<String> etagProperties() {
    return etagProperties == null ? List.of() : etagProperties;
  }

  public boolean hasDrafts() {
    return draftRoot != null;
  }

  public boolean hasStickySessions() {
    return !stickyActions.isEmpty();
  }

  public boolean isDraftRoot() {
    return equals(draftRoot);
  }

  /** Whether both sets are parts of the same draft-enabled document. */
  public boolean sharesDraftsWith(EntitySet other) {
    return draftRoot != null && draftRoot.equals(other.draftRoot);
  }

  /** Whether the targets are parts of the source: copied into its draft, and deleted with it. */
  public boolean owns(Navigation navigation) {
    return !DraftNames.isTechnical(navigation)
        && (navigation.contained()
            || navigation.cascades()
            || draftChildren.contains(navigation.name()));
  }

  /** The keys that a draft shares with its active entity; without drafts, all keys. */
  public List<String> businessKeys() {
    List<String> keys =
        type.keys().stream().filter(key -> !DraftNames.isDraftKey(key)).toList();
    return hasDrafts() && !keys.isEmpty() ? keys : type.keys();
  }

  @Override
  public String toString() {
    return name;
  }
}
