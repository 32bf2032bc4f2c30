package io.github.opa4j.generator;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Names the class of each view and fragment. Folders become packages, except the customary ones. */
final class ClassNames {
  private static final Set<String> CUSTOMARY = Set.of("view", "views", "fragment", "fragments");

  private ClassNames() {}

  static Map<AppFile, ClassName> assign(String packageName, Collection<AppFile> files) {
    Map<AppFile, ClassName> names = new HashMap<>();
    // Without case, for the file systems of macOS and Windows.
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (AppFile file : files) {
      ClassName wanted = wanted(packageName, file);
      ClassName name = wanted;
      for (int number = 2; !taken.add(name.toString()); number++) {
        name = new ClassName(wanted.packageName(), wanted.simpleName() + "_" + number);
      }
      names.put(file, name);
    }
    return names;
  }

  private static ClassName wanted(String packageName, AppFile file) {
    List<String> parts = List.of(file.path().split("/"));
    String subpackages = parts.stream()
        .limit(parts.size() - 1L)
        .filter(folder -> !CUSTOMARY.contains(folder))
        .map(folder -> "." + JavaNames.packagePart(folder))
        .collect(Collectors.joining());
    // Detail.view.xml becomes DetailView, and MainView.view.xml MainView.
    String suffix = file.kind() == AppFile.Kind.VIEW ? "View" : "Fragment";
    String name =
        JavaNames.type(parts.get(parts.size() - 1).replaceFirst("\\.(view|fragment)\\.xml$", ""));
    return new ClassName(packageName + subpackages, name.endsWith(suffix) ? name : name + suffix);
  }
}
