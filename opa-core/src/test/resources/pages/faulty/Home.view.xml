<mvc:View xmlns:mvc="sap.ui.core.mvc" xmlns="sap.m"><Page title="Home"/></mvc:View>
