<mvc:View xmlns:mvc="sap.ui.core.mvc" xmlns="sap.m" height="100%"><App id="pages"/></mvc:View>
