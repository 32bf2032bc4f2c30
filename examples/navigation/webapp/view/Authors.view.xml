<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.navigation.controller.Authors">
  <Page id="authorsPage" title="{i18n>authors}" titleLevel="H1" showNavButton="true" navButtonPress=".onNavBack">
    <List id="authorList" ariaLabelledBy="authorsPage-title" items="{/authors}">
      <StandardListItem title="{name}" type="Navigation" press=".navTo('author', {id: ${id}})"/>
    </List>
    <VBox id="authorDetails" visible="{= ${status>/route} === 'author' }" class="sapUiResponsiveMargin"/>
  </Page>
</mvc:View>
