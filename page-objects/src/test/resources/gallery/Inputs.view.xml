<mvc:View controllerName="gallery.Fields" xmlns="sap.m" xmlns:core="sap.ui.core" xmlns:mvc="sap.ui.core.mvc" xmlns:u="sap.ui.unified">
  <Page showHeader="false">
    <VBox>
      <Text id="log" text="{/log}"/>
      <Input id="name" value="{/name}" liveChange=".count" showValueHelp="true" valueHelpRequest=".log"/>
      <Text id="count" text="{/count}"/>
      <Input id="password" type="Password"/>
      <Input id="suggesting" showSuggestion="true" suggest=".suggest" suggestionItems="{/suggested}" suggestionItemSelected=".log">
        <suggestionItems><core:Item key="{key}" text="{name}"/></suggestionItems>
      </Input>
      <Input id="tabular" showSuggestion="true" suggestionRows="{/countries}" showTableSuggestionValueHelp="false">
        <suggestionColumns>
          <Column><Text text="Name"/></Column>
          <Column><Text text="Code"/></Column>
        </suggestionColumns>
        <suggestionRows><ColumnListItem><Text text="{name}"/><Text text="{key}"/></ColumnListItem></suggestionRows>
      </Input>
      <MultiInput id="tags" width="14rem" showValueHelp="false">
        <tokens>
          <Token key="1" text="The first long token"/>
          <Token key="2" text="The second long token"/>
        </tokens>
      </MultiInput>
      <MultiInput id="countries" showValueHelp="false" suggestionItems="{/countries}">
        <suggestionItems><core:Item key="{key}" text="{name}"/></suggestionItems>
      </MultiInput>
      <TextArea id="notes" value="Old"/>
      <MaskInput id="mask" mask="999-aa" value="111-xx"/>
      <SearchField id="search" search=".log"/>
      <SearchField id="suggestingSearch" enableSuggestions="true" suggest=".suggest" suggestionItems="{/suggested}">
        <suggestionItems><SuggestionItem key="{key}" text="{name}"/></suggestionItems>
      </SearchField>
      <u:FileUploader id="uploader" multiple="true" change=".log"/>
    </VBox>
  </Page>
</mvc:View>
