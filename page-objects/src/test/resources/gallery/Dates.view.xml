<mvc:View controllerName="gallery.Fields" xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc">
  <Page showHeader="false">
    <VBox>
      <DatePicker id="plain" valueFormat="yyyy-MM-dd"/>
      <DatePicker id="long" displayFormat="long" valueFormat="yyyy-MM-dd" value="2001-01-01"/>
      <DatePicker id="islamic" displayFormatType="Islamic" valueFormat="yyyy-MM-dd"/>
      <DatePicker id="bound" value="{path: '/day', type: 'sap.ui.model.odata.type.Date', formatOptions: {pattern: 'dd~MM~yyyy'}}"/>
      <DatePicker id="utc" value="{path: '/utcDay', type: 'sap.ui.model.odata.type.DateTime', constraints: {displayFormat: 'Date'}}"/>
      <DatePicker id="twoDigits" displayFormat="dd.MM.yy"/>
      <DateTimePicker id="dateTime" valueFormat="yyyy-MM-dd HH:mm:ss"/>
      <DateTimePicker id="tokyo" timezone="Asia/Tokyo" displayFormat="yyyy/MM/dd HH:mm"/>
      <TimePicker id="time" valueFormat="HH:mm:ss"/>
      <TimePicker id="shortTime" displayFormat="HH:mm" valueFormat="HH:mm" value="01:02"/>
      <DateRangeSelection id="range"/>
    </VBox>
  </Page>
</mvc:View>
