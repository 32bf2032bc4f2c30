package io.github.opa4j.features.runner;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
  @ParameterizedTest
  @CsvSource({
    "http://h/test/flp.html#app, #/a b, true, http://h/test/flp.html#/a b",
    "http://h/test/flp.html#app, index.html, true, http://h/index.html",
    "http://h/shop/index.html?a=b/c, test/x.html#/1, false, http://h/shop/test/x.html#/1",
    "http://h/shop/index.html?a=1, ?b=2, false, http://h/shop/index.html?a=1&b=2",
    "http://h/shop/index.html, /x.html, false, http://h/x.html",
    "http://h:8080, x.html, false, http://h:8080/x.html",
    "http://h/, https://other/x, false, https://other/x"
  })
  void resolves(String startPage, String path, boolean fromRoot, String expected) {
    assertThat(Addresses.resolve(startPage, path, fromRoot)).isEqualTo(expected);
  }
}
