<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="opa4j.navigation.controller.Works" displayBlock="true">
  <List id="workList" headerText="{i18n>works}" headerLevel="H2" items="{/books}">
    <StandardListItem title="{title}" type="Navigation" press=".navTo('book', {id: ${id}})"/>
  </List>
</mvc:View>
