package io.github.opa4j.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.support.text.PathText;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewReaderTest {
  TestApp app;

  @BeforeEach
  void createApp(@TempDir Path folder) {
    app = TestApp.in(folder);
  }

  @Test
  void typesControlsByNamespaceAndNotByPrefix() {
    app.view("view/Main", """
        <x:Button xmlns:x="sap.m" id="prefixed"/>
        <Button xmlns="other.lib" id="namesake"/>
        <sap:m.Button xmlns:sap="sap" id="dotted"/>
        <html:div xmlns:html="http://www.w3.org/1999/xhtml" id="html"><Input id="inHtml"/></html:div>
        <core:ExtensionPoint name="more"><Text id="fallback" my:id="notAnId"/></core:ExtensionPoint>
        <!-- <Button id="commentedOut"/> -->
        """);

    assertThat(app.methods("MainView"))
        .containsExactly(
            "prefixed CONTROL prefixed Button",
            "namesake CONTROL namesake Control",
            "dotted CONTROL dotted Button",
            "inHtml CONTROL inHtml Input",
            "fallback CONTROL fallback Control");
  }

  @Test
  void nestsViewsAndFragmentsWithAnIdAndInlinesOtherFragments() {
    app.view("view/Main", """
            <mvc:XMLView id="left" viewName="my.app.view.Part"/>
            <mvc:View viewName="my.app.view.Part" type="XML"/>
            <mvc:JSView id="scripted" viewName="my.app.view.Scripted"/>
            <core:Fragment id="billing" fragmentName="my.app.fragment.Address" type="XML"/>
            <core:Fragment fragmentName="my.app.fragment.Address" type="XML"/>
            """)
        .view("view/Part", "")
        .fragment("fragment/Address", """
            <Input id="street"/>
            <core:Fragment fragmentName="my.app.fragment.Address" type="XML"/>
            """)
        .file("fragment/Bare.fragment.xml", "<Dialog xmlns='sap.m' id='bare'/>");

    assertThat(app.methods("MainView"))
        .containsExactly(
            "left VIEW left PartView",
            "partView VIEW my.app.view.Part PartView",
            "scripted CONTROL scripted Control",
            "billing FRAGMENT billing AddressFragment",
            "street CONTROL street Input");
    assertThat(app.methods("BareFragment")).containsExactly("bare CONTROL bare Dialog");
  }

  @Test
  void tellsTemplatesFromSingleControls() {
    app.view("view/Main", """
            <Table items="{/Rows}">
              <columns><Column id="column"/></columns>
              <ColumnListItem id="row">
                <Button id="delete"/>
                <core:Fragment id="cell" fragmentName="my.app.Cell" type="XML"/>
              </ColumnListItem>
            </Table>
            <Page content="{/Cards}"><content><Text id="card"/></content></Page>
            <Panel headerText="{title}"><Text id="single"/></Panel>
            <t:Table xmlns:t="sap.ui.table" rows="{/Rows}">
              <t:Column id="gridColumn"><t:template><Input id="gridCell"/></t:template></t:Column>
            </t:Table>
            """).fragment("Cell", "<Text id='note'/>");

    assertThat(app.methods("MainView"))
        .containsExactly(
            "column CONTROL column Control",
            "row TEMPLATE row Control",
            "delete TEMPLATE_PART delete Button",
            "cellNote TEMPLATE_PART cell--note Control",
            "card TEMPLATE card Control",
            "single CONTROL single Control",
            "gridColumn CONTROL gridColumn Control",
            "gridCell TEMPLATE_PART gridCell Input");
  }

  @Test
  void givesAnIdOfSeveralTemplatingBranchesOneMethod() {
    app.view("view/Main", """
        <t:if xmlns:t="http://schemas.sap.com/sapui5/extension/sap.ui.core.template/1" test="{x}">
          <t:then><Input id="value"/></t:then>
          <t:else><Text id="value"/><Button id="{meta>name}"/></t:else>
        </t:if>
        """);

    assertThat(app.methods("MainView")).containsExactly("value CONTROL value Control");
  }

  @Test
  void listsInteractiveControlsWithoutAnIdOnceAtTheLineWhereTheyBegin() {
    app.view("view/Main", """
            <Text text="passive"/><Button
              text="Save"
            /><my:Dial change=".onTurn"/>
            <List items="{/Rows}"><StandardListItem press=".onOpen"/></List>
            <core:Fragment fragmentName="my.app.Shared" type="XML"/>
            <core:Fragment fragmentName="other.lib.Missing" type="XML"/>
            """).fragment("Shared", "<Input/>");

    Generation generation = app.generator().plan();

    Path main = app.root().resolve("view/Main.view.xml");
    assertThat(generation.withoutIdReport())
        .containsExactly(
            "4 interactive controls have no stable ID, and so no method:",
            "  " + PathText.of(app.root()) + "/Shared.fragment.xml:2: sap.m.Input",
            "  " + PathText.of(main) + ":2: sap.m.Button text=\"Save\"",
            "  " + PathText.of(main) + ":4: my.app.control.Dial",
            "  " + PathText.of(main) + ":5: sap.m.List");
    assertThat(generation.warnings())
        .containsExactly(new Finding(
            main, 7, "other.lib.Missing is not in the app, so its controls get no methods"));
  }
}
