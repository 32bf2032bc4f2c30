package io.github.opa4j.internal.browser;

import io.github.opa4j.support.process.Moves;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.HasDownloads;
import org.openqa.selenium.NoSuchSessionException;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.remote.UnreachableBrowserException;

/** The files that a browser has downloaded, on this machine or on a Grid node. */
public final class Downloads {
  private static final Pattern UNFINISHED = Pattern.compile(
      "^\\.(org\\.chromium|com\\.google|com\\.microsoft)|\\.(crdownload|part|tmp)$");

  private final Path folder;
  private final @Nullable HasDownloads remote;

  Downloads(Path browserFolder, @Nullable HasDownloads remote) {
    this.folder = folderIn(browserFolder);
    this.remote = remote;
  }

  static Path folderIn(Path browserFolder) {
    return browserFolder.resolve("downloads");
  }

  /** Returns false on a Grid that hands out none. A vendor's may echo the capability all the same. */
  public boolean areInReach() {
    try {
      return remote == null || AnySelenium.downloadsOf(remote) != null;
    } catch (NoSuchSessionException | UnreachableBrowserException | TimeoutException lost) {
      throw lost;
    } catch (WebDriverException refused) {
      return false;
    }
  }

  /** Returns the names of the files, or none while one is still being written. */
  public List<String> finished() {
    List<String> names = remote == null ? localNames() : AnySelenium.downloadsOf(remote);
    return names.stream().anyMatch(name -> UNFINISHED.matcher(name).find()) ? List.of() : names;
  }

  private List<String> localNames() {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : List.of(names);
  }

  /** Takes a file out of the browser's hands. */
  public Path moveTo(String name, Path targetFolder) throws IOException {
    if (remote == null) {
      return Moves.replace(folder.resolve(name), targetFolder.resolve(name));
    }
    remote.downloadFile(name, targetFolder);
    return targetFolder.resolve(name);
  }

  /** Deletes them all. */
  public void clear() {
    if (remote == null) {
      localNames().forEach(name -> Folders.delete(folder.resolve(name)));
    } else {
      remote.deleteDownloadableFiles();
    }
  }
}
