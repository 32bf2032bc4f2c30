<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" displayBlock="true">
  <App id="shell">
    <Page id="frame" showHeader="false" enableScrolling="false">
      <NavContainer id="pages"/>
      <footer>
        <Toolbar id="statusBar">
          <Text id="route" text="{i18n>route}: {status>/route}"/>
          <ToolbarSpacer/>
          <Text id="lastBook" text="{i18n>lastBook}: {status>/lastBook}"/>
        </Toolbar>
      </footer>
    </Page>
  </App>
</mvc:View>
