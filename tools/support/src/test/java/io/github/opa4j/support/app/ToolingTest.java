package io.github.opa4j.support.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolingTest {
  private static final String SERVER = "server: {customMiddleware: [{name: %s}]}\n";
  private static final String TRANSPILE = SERVER.formatted("ui5-tooling-transpile-middleware");
  private static final Map<String, String> TEXTS = Map.of(
      "plain",
      "metadata: {name: typescript.one.day}\n" + SERVER.formatted("fiori-tools-proxy"),
      "transpile",
      TRANSPILE,
      "commented",
      "#" + TRANSPILE,
      "es",
      SERVER.formatted("transpile, configuration: {transformModulesToUI5: true}"),
      "modules",
      SERVER.formatted("ui5-tooling-modules-middleware"),
      "src",
      TRANSPILE + "resources: {configuration: {paths: {webapp: src/main/ui}}}",
      "broken",
      "server: [transpile",
      "workspace",
      "{\"workspaces\": []}");

  @TempDir
  Path project;

  private void write(String files) throws IOException {
    for (String entry : files.split(" +", -1)) {
      String[] parts = (entry + "=").split("=", -1);
      Files.createDirectories(project.resolve(parts[0]).getParent());
      Files.writeString(project.resolve(parts[0]), TEXTS.getOrDefault(parts[1], ""));
    }
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      webapp/Component.ts ui5.yaml=transpile ui5-mock.yaml=transpile                | ui5.yaml, vital
      webapp/Component.ts webapp/Component.js ui5.yaml=transpile                    | ui5.yaml
      webapp/Component.js webapp/a/B.tsx ui5.yaml=transpile                         | ui5.yaml, vital
      webapp/Component.ts ui5.yaml=plain ui5-a.yaml=transpile ui5-mock.yaml=transpile | ui5-mock.yaml, vital
      webapp/Component.ts ui5-local.yaml=transpile ui5-mock.yaml=transpile          | ui5-local.yaml, vital
      webapp/Component.ts ui5.yaml=plain                                            | ui5.yaml, vital
      webapp/Component.ts ui5.yaml=broken                                           | ui5.yaml, vital
      src/main/ui/Component.ts ui5.yaml=src                                         | ui5.yaml, vital
      webapp/Component.js webapp/test/a.ts ui5.yaml=transpile                       | ui5.yaml
      webapp/Component.js ui5.yaml=modules                                          | ui5.yaml
      webapp/Component.js ui5.yaml=es                                               | ui5.yaml
      webapp/Component.js ui5.yaml=plain                                            | none
      webapp/Component.js webapp/types.d.ts ui5.yaml=transpile                      | none
      webapp/Component.js webapp/node_modules/a.ts ui5.yaml=transpile               | none
      webapp/Component.js webapp/test/e2e/a.ts ui5.yaml=commented                   | none
      webapp/Component.js webapp/Component.ts ui5.yaml=plain                        | none
      dist/Component.ts dist/Component.js webapp/Component.ts ui5.yaml=transpile    | none
      webapp/Component.ts package.json                                              | none
      """)
  void findsWhatTheAppOfTheFirstFileNeeds(String files, String expected) throws IOException {
    write(files);
    Path sources = project.resolve(files.substring(0, files.indexOf("/Component")));

    assertThat(Tooling.neededBy(sources)
            .map(found -> project.relativize(found.config()) + (found.isVital() ? ", vital" : ""))
            .orElse("none"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      shop/package.json shop/package-lock.json package.json=workspace | shop | npm ci
      shop/package.json package.json package-lock.json                | shop | npm install
      shop/package.json package.json=workspace package-lock.json      | ''   | npm ci
      shop/package.json package.json=workspace yarn.lock              | ''   | yarn install
      shop/package.json pnpm-workspace.yaml pnpm-lock.yaml            | ''   | pnpm install
      shop/ui5.yaml package.json package-lock.json                    | ''   | npm ci
      """)
  void findsWhereAndHowPackagesAreInstalled(String files, String folder, String command)
      throws IOException {
    write(files);
    NpmProject npm = NpmProject.of(project.resolve("shop"));

    assertThat(npm.folder()).isEqualTo(project.resolve(folder));
    assertThat(npm.installer().command()).isEqualTo(command);
  }
}
