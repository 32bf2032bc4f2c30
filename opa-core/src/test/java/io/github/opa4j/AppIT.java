package io.github.opa4j;

import static io.github.opa4j.Selectors.css;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("versions")
class AppIT extends BrowserCase {
  @Test
  void followsRoutes() {
    opa.open(Launch.page(urlOf("shop")).hash("products/7"));
    Router router = opa.router();
    assertThat(router).hasRoute("product", Map.of("id", 7)).hasTitle("Product");

    Map<String, Object> arguments =
        Map.of("id", "8", "tab", "stock", "?query", Map.of("sort", "name"));
    router.goTo("product", arguments);
    assertThat(router).hasRoute("product", arguments);
    assertThat(opa)
        .hasHash("products/8/stock/?sort=name")
        .hasTitle("Cases")
        .hasUrl(Pattern.compile("case=shop"));

    router.goTo("files", Map.of("path*", "a/b"));
    assertThat(router).hasRoute("files", Map.of("path*", "a/b"));

    opa.goToHash("#no such page");
    assertThat(router).isBypassed();
    assertThat(opa.hash()).isEqualTo("no such page");

    opa.back();
    opa.back();
    assertThat(opa.hash()).isEqualTo("/products/8/stock/?sort=name");
    opa.forward();
    assertThat(router).hasRoute("files");
  }

  @Test
  void followsANestedRouterWithAPrefix() {
    show("shop");
    assumeUi5(90);
    show("views");
    Router nested = opa.component("cases.nested").router();
    assertThat(nested).hasRoute("list");

    nested.goTo("item", Map.of("id", 3));

    assertThat(nested).hasRoute("item", Map.of("id", 3));
    assertThat(opa.router()).hasRoute("host");
    assertThat(opa).hasHash("&/n/item/3");
  }

  @Test
  void tellsWhetherAComponentLives() {
    show("shop");
    assertThat(opa.component()).hasManifestEntry("/sap.app/applicationVersion/version", "1.2.3");
    assertThat(opa.component().manifestEntry("/sap.app/id").asString()).isEqualTo("shop");
    assertThat(opa.component("left")).isAlive();

    byId("dropCart").press();

    assertThat(opa.component("left")).isDestroyed();
    assertThat(opa.component("right")).isAlive();
  }

  @Test
  void startsAComponentWithNoPage() {
    opa.open(backend.url("providers.html"));
    assumeBundledBootstrap();
    opa.open(Launch.component(backend.url("shop"))
        .componentSettings(Map.of("owner", "Ada"))
        .componentData(Map.of("note", "</script>"))
        .bootstrap(backend.url("elsewhere/resources/sap-ui-core.js"))
        .language("de"));

    assertThat(byId("title")).hasText("Produkt");
    assertThat(opa.read(Script.of("() => sap.ui.require.toUrl('sap/m')")).asString())
        .contains("/elsewhere/");
    assertThat(opa.component()).hasModelValue("start>/owner", "Ada");
    assertThat(opa.component().modelValue("start>/owner").asString()).isEqualTo("Ada");
    assertThat(opa.component().componentData().get("note").asString()).isEqualTo("</script>");

    opa.reload();
    byId("add").press();
    assertThat(byId("dialog")).isVisible();
  }

  @Test
  void emulatesAPlaceAndADeviceAndThenNoLonger() {
    Script place = Script.of(
        "() => [navigator.language, new Date(0).getHours(), innerWidth, new URLSearchParams(location.search).get('q')]");

    opa.open(Launch.page(urlOf("journeys"))
        .language("de")
        .timeZone(ZoneId.of("Asia/Tokyo"))
        .device(Device.PHONE)
        .parameter("q", "a&b c"));
    assertThat(opa.read(place).asStrings()).containsExactly("de", "9", "390", "a&b c");
    assertThat(byId("device")).hasText("phone");
    byId("greet").press();
    assertThat(status()).isEqualTo("greeted");
    assertThat(byId("field").enter("typed")).hasProperty("value", "typed");

    opa.open(Launch.page(urlOf("journeys")).device(Device.TABLET));
    assertThat(byId("device")).hasText("tablet");

    show("journeys");
    assertThat(opa.read(place).asStrings()).containsExactly("en-US", "0", "1280", "");
    assertThat(byId("device")).hasText("desktop");
  }

  @Test
  void setsTheTheme() {
    show("journeys");
    assumeUi5(100);
    opa.open(Launch.page(urlOf("journeys")).theme("sap_horizon_dark"));

    assertThat(opa.find(css("html"))).hasStyleClass("sapUiTheme-sap_horizon_dark");
  }
}
