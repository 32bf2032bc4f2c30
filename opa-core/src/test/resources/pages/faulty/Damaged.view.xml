<mvc:View xmlns:mvc="sap.ui.core.mvc" xmlns="sap.m"><Paje title="Damaged"/></mvc:View>
