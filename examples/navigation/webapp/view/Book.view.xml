<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.navigation.controller.Book">
  <Page id="bookPage" title="{title}" titleLevel="H1" showNavButton="true" navButtonPress=".onNavBack">
    <IconTabBar id="tabs" expandable="false" select=".onSelectTab">
      <items>
        <IconTabFilter id="summaryTab" key="summary" text="{i18n>summary}">
          <Text id="summary" text="{summary}"/>
        </IconTabFilter>
        <IconTabFilter id="reviewsTab" key="reviews" text="{i18n>reviews}">
          <Text id="review" text="{review}"/>
        </IconTabFilter>
      </items>
    </IconTabBar>
  </Page>
</mvc:View>
