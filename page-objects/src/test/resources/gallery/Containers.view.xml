<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="gallery.Containers">
  <NavContainer id="pages">
    <Page id="first" title="Containers">
      <Text id="log" text="nothing"/>
      <Button id="forward" text="Forward" press=".onForward"/>
      <Panel id="panel" headerText="More" expandable="true"><Text text="In the panel"/></Panel>
      <VBox width="420px">
        <IconTabBar id="tabs">
          <items>
            <IconTabFilter key="a" text="Overview"><Text text="In the overview"/></IconTabFilter>
            <IconTabFilter key="b" text="Locked" enabled="false"><Text text="Never"/></IconTabFilter>
            <IconTabFilter key="c" text="Attachments"><Text text="In the attachments"/></IconTabFilter>
            <IconTabFilter key="d" text="Correspondence"><Text text="In the letters"/></IconTabFilter>
            <IconTabFilter key="e" text="Change history"><Text text="In the history"/></IconTabFilter>
          </items>
        </IconTabBar>
      </VBox>
      <IconTabBar id="nested">
        <items>
          <IconTabFilter text="Start"><Text text="At the start"/></IconTabFilter>
          <IconTabFilter id="parent" text="Parent"><Text text="In the parent"/></IconTabFilter>
        </items>
      </IconTabBar>
      <Wizard id="wizard" height="300px" complete=".log('finished')">
        <WizardStep title="Cart"><Text text="In the cart" class="sapUiLargeMarginBottom"/></WizardStep>
        <WizardStep title="Terms" validated="{/agreed}"><CheckBox id="agree" text="Agreed" selected="{/agreed}"/></WizardStep>
        <WizardStep title="Pay"><Text text="At the till"/></WizardStep>
      </Wizard>
    </Page>
    <Page id="second" title="Second" showNavButton="true" navButtonPress=".onBack"/>
  </NavContainer>
</mvc:View>
