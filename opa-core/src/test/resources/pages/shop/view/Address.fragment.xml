<Input xmlns="sap.m" id="street" width="10rem"/>
