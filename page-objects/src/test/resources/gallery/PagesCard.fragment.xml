<Text xmlns="sap.m" id="title" text="Card"/>
