<mvc:View controllerName="gallery.Fields" xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc">
  <Page showHeader="false">
    <VBox class="sapUiSmallMargin">
      <Text id="log" text="{/log}"/>
      <StepInput id="step" value="{/amount}" max="5000" displayValuePrecision="2"/>
      <Slider id="slider" min="-500" max="500" step="5" change=".log"/>
      <Slider id="fine" max="1" step="0.01"/>
      <RangeSlider id="range" range="10,20"/>
      <RatingIndicator id="rating" value="1"/>
    </VBox>
  </Page>
</mvc:View>
