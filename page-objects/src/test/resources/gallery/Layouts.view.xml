<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:f="sap.f" xmlns:u="sap.uxap" xmlns:tnt="sap.tnt"
  controllerName="gallery.Layouts">
  <tnt:ToolPage id="shell">
    <tnt:sideContent>
      <tnt:SideNavigation id="side" itemSelect=".onItem">
        <tnt:NavigationList>
          <tnt:NavigationListItem key="home" text="Home" icon="sap-icon://home"/>
          <tnt:NavigationListItem key="sales" text="Sales" icon="sap-icon://cart" expanded="false">
            <tnt:NavigationListItem key="orders" text="Orders"/>
            <tnt:NavigationListItem key="returns" text="Returns"/>
          </tnt:NavigationListItem>
        </tnt:NavigationList>
        <tnt:fixedItem>
          <tnt:NavigationList><tnt:NavigationListItem key="help" text="Help" icon="sap-icon://sys-help"/></tnt:NavigationList>
        </tnt:fixedItem>
      </tnt:SideNavigation>
    </tnt:sideContent>
    <tnt:mainContents>
      <f:FlexibleColumnLayout id="columns">
        <f:beginColumnPages>
          <f:DynamicPage id="dynamic">
            <f:title><f:DynamicPageTitle><f:heading><Title text="Orders"/></f:heading></f:DynamicPageTitle></f:title>
            <f:header><f:DynamicPageHeader><Text text="In the header"/></f:DynamicPageHeader></f:header>
            <f:content>
              <VBox>
                <Text id="log" text="nothing"/>
                <Button id="detail" text="Detail" press=".onDetail"/>
                <Button id="narrow" text="Only icons" press=".onNarrow"/>
              </VBox>
            </f:content>
          </f:DynamicPage>
        </f:beginColumnPages>
        <f:midColumnPages>
          <u:ObjectPageLayout id="object" enableLazyLoading="true">
            <u:ObjectPageSection title="General"><u:subSections><u:ObjectPageSubSection title="General data">
              <VBox height="600px"><Text text="All about General"/></VBox>
            </u:ObjectPageSubSection></u:subSections></u:ObjectPageSection>
            <u:ObjectPageSection title="Items"><u:subSections><u:ObjectPageSubSection title="Items data">
              <VBox height="600px"><Text text="All about Items"/></VBox>
            </u:ObjectPageSubSection><u:ObjectPageSubSection title="Totals"><Text text="The totals"/></u:ObjectPageSubSection></u:subSections></u:ObjectPageSection>
            <u:ObjectPageSection title="Notes"><u:subSections><u:ObjectPageSubSection title="Notes data">
              <VBox height="600px"><Text text="All about Notes"/></VBox>
            </u:ObjectPageSubSection></u:subSections></u:ObjectPageSection>
          </u:ObjectPageLayout>
        </f:midColumnPages>
      </f:FlexibleColumnLayout>
    </tnt:mainContents>
  </tnt:ToolPage>
</mvc:View>
