package io.github.opa4j.generator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;

/** Writes a page class for each XML view and fragment of an app. */
public final class PageGenerator {
  private final String packageName;
  private final AppSources app;
  private final ControlTypes types;

  /**
   * Looks through an app.
   *
   * @param app its web root, or the project that holds it
   * @param ownTypes a team's typed controls: Java classes by the name of the UI5 class
   */
  public PageGenerator(Path app, String packageName, Map<String, String> ownTypes) {
    if (!SourceVersion.isName(packageName, SourceVersion.RELEASE_17)) {
      throw new GeneratorException('"' + packageName + "\" is not the name of a Java package");
    }
    this.packageName = packageName;
    this.app = AppSources.at(app);
    this.types = new ControlTypes(new BaseClasses(this.app), ownTypes);
  }

  /** Works out the classes, and writes nothing. */
  public Generation plan() {
    Map<AppFile, Element> documents = parseAll();
    Map<AppFile, ClassName> names = ClassNames.assign(packageName, documents.keySet());
    List<Page> pages = new ArrayList<>();
    // A fragment is read again for each view that includes it.
    Set<Finding> withoutId = new TreeSet<>(Finding.ORDER);
    Set<Finding> warnings = new TreeSet<>(Finding.ORDER);
    for (AppFile file : documents.keySet()) {
      ViewReader reader = new ViewReader(app, types, documents, names);
      reader.read(file);
      pages.add(new Page(
          Objects.requireNonNull(names.get(file)),
          file.path(),
          file.kind() == AppFile.Kind.VIEW ? file.name() : null,
          MethodNames.assign(reader.accessors)));
      withoutId.addAll(reader.withoutId);
      warnings.addAll(reader.warnings);
    }
    return new Generation(List.copyOf(pages), List.copyOf(withoutId), List.copyOf(warnings));
  }

  /** Brings a source folder up to date. If a view is broken, nothing is changed. */
  public Generation writeTo(Path sourceFolder) {
    Generation generation = plan();
    new OutputFolder(sourceFolder, packageName).update(generation.pages());
    return generation;
  }

  private Map<AppFile, Element> parseAll() {
    Map<AppFile, Element> documents = new LinkedHashMap<>();
    List<String> broken = new ArrayList<>();
    for (AppFile file : app.viewsAndFragments()) {
      try {
        documents.put(file, ViewParser.parse(file.file()));
      } catch (GeneratorException e) {
        broken.add(String.valueOf(e.getMessage()));
      }
    }
    if (!broken.isEmpty()) {
      throw new GeneratorException(String.join("\n", broken));
    }
    return documents;
  }
}
