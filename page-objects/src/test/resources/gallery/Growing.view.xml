<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" controllerName="gallery.Tables">
  <Text id="log" text="nothing"/>
  <HBox renderType="Bare">
    <ScrollContainer height="400px" width="25%" vertical="true">
      <List id="byButton" growing="true" growingThreshold="10" items="{/few}">
        <StandardListItem title="{Name}" description="{Parity}" type="Active" press=".onRow"/>
      </List>
    </ScrollContainer>
    <ScrollContainer height="200px" width="25%" vertical="true">
      <List id="byScrolling" growing="true" growingThreshold="10" growingScrollToLoad="true" items="{/few}">
        <StandardListItem title="{Name}" type="Active" press=".onRow"/>
      </List>
    </ScrollContainer>
    <ScrollContainer height="400px" width="25%" vertical="true">
      <List id="halfHidden" growing="true" growingThreshold="10" items="{/few}">
        <StandardListItem title="{Name}" visible="{path: 'ID', formatter: '.isEven'}"/>
      </List>
    </ScrollContainer>
    <ScrollContainer height="400px" width="25%" vertical="true">
      <List id="limited" items="{/beyondLimit}"><StandardListItem title="{Name}"/></List>
    </ScrollContainer>
  </HBox>
</mvc:View>
