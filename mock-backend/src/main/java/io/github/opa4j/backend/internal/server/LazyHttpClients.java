package io.github.opa4j.backend.internal.server;

import com.github.tomakehurst.wiremock.common.Lazy;
import com.github.tomakehurst.wiremock.core.Options;
import com.github.tomakehurst.wiremock.http.client.ApacheHttpClientFactory;
import com.github.tomakehurst.wiremock.http.client.HttpClient;
import com.github.tomakehurst.wiremock.http.client.HttpClientFactory;
import java.util.List;

/** Builds WireMock's proxy clients on first use: their TLS set-up slows every start. */
final class LazyHttpClients implements HttpClientFactory {

  @Override
  public HttpClient buildHttpClient(
      Options options, boolean trustAll, List<String> trustedHosts, boolean useSystemProperties) {
    Lazy<HttpClient> client = Lazy.lazy(() -> new ApacheHttpClientFactory()
        .buildHttpClient(options, trustAll, trustedHosts, useSystemProperties));
    return request -> client.get().execute(request);
  }
}
