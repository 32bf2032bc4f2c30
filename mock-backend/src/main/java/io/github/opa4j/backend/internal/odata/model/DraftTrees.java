package io.github.opa4j.backend.internal.odata.model;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Works out which sets have drafts, and which navigations lead to the parts of a document. */
final class DraftTrees {
  private DraftTrees() {}

  static void mark(List<EntitySet> sets) {
    List<EntitySet> candidates = sets.stream().filter(DraftTrees::canHaveDrafts).toList();
    List<EntitySet> roots = candidates.stream()
        .filter(set -> set.annotatedDraftRoot && !set.annotatedDraftNode)
        .toList();
    roots.forEach(root -> root.draftRoot = root);
    roots.forEach(DraftTrees::descend);
    // Without annotations, the sets that look least like a part of another are tried first.
    candidates.stream()
        .sorted(Comparator.comparing((EntitySet set) -> looksLikePart(set, candidates))
            .thenComparing(set -> set.type().keys().size()))
        .forEachOrdered(set -> {
          if (set.draftRoot == null) {
            set.draftRoot = set;
            descend(set);
          }
        });
  }

  private static boolean canHaveDrafts(EntitySet set) {
    return set.type().property(DraftNames.IS_ACTIVE) != null
        && set.type().keys().stream().anyMatch(DraftNames::isDraftKey);
  }

  private static boolean looksLikePart(EntitySet set, List<EntitySet> candidates) {
    return set.annotatedDraftNode
        || candidates.stream()
            .anyMatch(other -> !other.equals(set)
                && other.type().navigations().stream()
                    .anyMatch(navigation -> other.target(navigation).equals(set)
                        && (navigation.many() || navigation.cascades())));
  }

  /** Level by level, so that a navigation back up, or across, is not taken for a composition. */
  private static void descend(EntitySet root) {
    Deque<EntitySet> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      EntitySet parent = open.remove();
      List<Navigation> navigations = parent.type().navigations().stream()
          .filter(navigation -> !DraftNames.isTechnical(navigation))
          .filter(navigation -> canHaveDrafts(parent.target(navigation)))
          .filter(navigation -> parent.target(navigation).draftRoot == null)
          .toList();
      // Where the metadata marks compositions, the unmarked navigations are mere associations.
      boolean marked = navigations.stream().anyMatch(Navigation::cascades);
      for (Navigation navigation : navigations) {
        EntitySet child = parent.target(navigation);
        if (navigation.cascades()
            || navigation.contained()
            || (!marked && isPart(parent, navigation))) {
          parent.draftChildren.add(navigation.name());
          child.draftRoot = root;
          open.add(child);
        }
      }
    }
  }

  private static boolean isPart(EntitySet parent, Navigation navigation) {
    EntitySet child = parent.target(navigation);
    List<String> keys = child.type().keys();
    return navigation.many()
        || (child.annotatedDraftNode
            && (!navigation.constraint().sourceRefers()
                || keys.containsAll(parent.type().keys())));
  }
}
