<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core"
  controllerName="opa4j.navigation.controller.Books">
  <Page id="booksPage" title="{i18n>books}" titleLevel="H1" showNavButton="true" navButtonPress=".onNavBack">
    <subHeader>
      <Toolbar>
        <SearchField id="searchField" width="12rem" tooltip="{i18n>searchTooltip}" search=".onQueryChange"/>
        <ToolbarSpacer/>
        <Label text="{i18n>sortBy}" labelFor="sortSelect"/>
        <Select id="sortSelect" change=".onQueryChange">
          <core:Item key="title" text="{i18n>title}"/>
          <core:Item key="year" text="{i18n>year}"/>
        </Select>
      </Toolbar>
    </subHeader>
    <List id="bookList" ariaLabelledBy="booksPage-title" items="{/books}">
      <StandardListItem title="{title}" info="{year}" type="Navigation" press=".navTo('book', {id: ${id}})"/>
    </List>
  </Page>
</mvc:View>
