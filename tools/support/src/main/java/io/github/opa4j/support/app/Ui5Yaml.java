package io.github.opa4j.support.app;

import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** The configuration of UI5's tooling. */
final class Ui5Yaml {
  private static final String NAME = "ui5.yaml";

  private Ui5Yaml() {}

  /** Returns the path that a project gives to its {@code webapp} folder. */
  static Optional<String> webappPath(Path project) {
    return webappPathIn(project.resolve(NAME));
  }

  static Optional<String> webappPathIn(Path file) {
    try {
      String yaml = Files.isRegularFile(file) ? TextFiles.read(file) : "";
      // Few projects name a path, so the others need not wait for the parser to load.
      return yaml.contains("paths") ? Parser.webappPath(yaml) : Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      System.getLogger(Ui5Yaml.class.getName())
          .log(
              Level.WARNING,
              () -> "Cannot read " + file + ", so the app is looked for in the usual folders: "
                  + e.getMessage());
      return Optional.empty();
    }
  }

  /** Says whether a file has a middleware with such a name, and holds a text. */
  static boolean hasMiddleware(Path file, Pattern name, String text) {
    try {
      String yaml = TextFiles.read(file);
      return yaml.contains(text)
          && name.matcher(yaml).find()
          && Parser.middleware(yaml).anyMatch(name.asPredicate());
    } catch (IOException | IllegalArgumentException e) {
      // An app that cannot do without the file hears what is wrong when its server is started.
      return false;
    }
  }

  private static final class Parser {
    static Optional<String> webappPath(String yaml) {
      return documents(yaml)
          .flatMap(document -> member(document, "resources"))
          .flatMap(
              resources -> Stream.concat(member(resources, "configuration"), Stream.of(resources)))
          .flatMap(configuration -> member(configuration, "paths"))
          .flatMap(paths -> member(paths, "webapp"))
          .map(Parser::text)
          .filter(path -> !path.isEmpty())
          .findFirst();
    }

    static Stream<String> middleware(String yaml) {
      return documents(yaml)
          .flatMap(document -> member(document, "server"))
          .flatMap(server -> member(server, "customMiddleware"))
          .flatMap(list -> list instanceof SequenceNode all ? all.getValue().stream() : Stream.of())
          .flatMap(entry -> member(entry, "name"))
          .map(Parser::text);
    }

    private static Stream<Node> documents(String yaml) {
      Compose parser = new Compose(LoadSettings.builder().setLabel(NAME).build());
      try {
        return StreamSupport.stream(parser.composeAllFromString(yaml).spliterator(), false)
            .toList()
            .stream();
      } catch (YamlEngineException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
    }

    private static Stream<Node> member(Node parent, String key) {
      return parent instanceof MappingNode mapping
          ? mapping.getValue().stream()
              .filter(entry -> text(entry.getKeyNode()).equals(key))
              .map(NodeTuple::getValueNode)
          : Stream.empty();
    }

    private static String text(Node node) {
      return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
    }
  }
}
