<mvc:View controllerName="gallery.Fields" xmlns="sap.m" xmlns:core="sap.ui.core" xmlns:mvc="sap.ui.core.mvc">
  <Page showHeader="false">
    <OverflowToolbar id="toolbar">
      <Title text="Choices"/>
      <Select id="hiddenSelect" items="{/countries}" change=".log">
        <core:Item key="{key}" text="{name}"/>
        <layoutData><OverflowToolbarLayoutData priority="AlwaysOverflow"/></layoutData>
      </Select>
      <SegmentedButton id="hiddenSegments">
        <items>
          <SegmentedButtonItem key="day" text="Day"/>
          <SegmentedButtonItem key="week" text="Week"/>
        </items>
        <layoutData><OverflowToolbarLayoutData priority="AlwaysOverflow"/></layoutData>
      </SegmentedButton>
      <CheckBox id="hiddenBox" text="Archived">
        <layoutData><OverflowToolbarLayoutData priority="AlwaysOverflow"/></layoutData>
      </CheckBox>
      <Input id="hiddenInput" width="10rem">
        <layoutData><OverflowToolbarLayoutData priority="AlwaysOverflow"/></layoutData>
      </Input>
    </OverflowToolbar>
    <VBox>
      <Text id="log" text="{/log}"/>
      <Label text="Country" labelFor="select"/>
      <Select id="select" items="{/countries}" selectedKey="{/select}" change=".log">
        <core:Item key="{key}" text="{name}" enabled="{= ${key} !== 'XX' }"/>
      </Select>
      <ComboBox id="comboBox" items="{path: '/countries', sorter: {path: 'region', group: true}}" selectedKey="{/comboBox}" change=".log">
        <core:Item key="{key}" text="{name}"/>
      </ComboBox>
      <MultiComboBox id="multiComboBox" width="14rem" items="{/countries}" selectedKeys="{/multiComboBox}" selectionFinish=".log">
        <core:Item key="{key}" text="{name}"/>
      </MultiComboBox>
      <ComboBox id="lazy" loadItems=".loadItems"/>
      <Select id="long" items="{/numbers}"><core:Item key="{key}" text="{name}"/></Select>
      <Select id="twins">
        <core:Item key="FR" text="Paris"/>
        <core:Item key="US" text="Paris"/>
      </Select>
      <ComboBox id="readOnly" editable="false" items="{/countries}"><core:Item key="{key}" text="{name}"/></ComboBox>
      <SegmentedButton id="segments">
        <items>
          <SegmentedButtonItem key="list" text="List"/>
          <SegmentedButtonItem key="map" icon="sap-icon://map" tooltip="Map"/>
        </items>
      </SegmentedButton>
      <RadioButtonGroup id="radios" columns="2" select=".log">
        <RadioButton id="small" text="Small"/>
        <RadioButton id="large" text="Large"/>
      </RadioButtonGroup>
      <HBox wrap="Wrap">
        <CheckBox id="checkBox" text="Gift" selected="{/checkBox}" select=".log"/>
        <CheckBox id="mixed" text="All" selected="true" partiallySelected="true"/>
        <CheckBox id="vetoed" text="Vetoed" select=".veto"/>
        <CheckBox id="disabled" text="Locked" selected="true" enabled="false"/>
        <Switch id="switch" state="{/switch}"/>
        <ToggleButton id="toggle" text="Bold"/>
      </HBox>
      <List id="tasks" items="{/tasks}">
        <CustomListItem><CheckBox text="{name}" selected="{done}" select=".removeTask"/></CustomListItem>
      </List>
    </VBox>
  </Page>
</mvc:View>
