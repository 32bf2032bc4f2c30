package io.github.opa4j.backend.internal.files;

import com.github.tomakehurst.wiremock.http.Request;
import io.github.opa4j.backend.internal.server.Asset;
import java.util.Optional;

/** Where the files of an app and its UI5 come from. */
public interface AppFiles {

  /** The path of the page that starts the app. */
  String startPage();

  /** The answer to a GET; empty if the request may be meant for a service or a stub. */
  Optional<Asset> find(Request request);
}
