specVersion: "4.0"
metadata:
  name: reading.list
type: application
framework:
  name: OpenUI5
  version: "1.136.11"
  libraries:
    - name: sap.m
    - name: themelib_sap_horizon
builder:
  customTasks:
    - name: ui5-tooling-transpile-task
      afterTask: replaceVersion
server:
  customMiddleware:
    - name: ui5-tooling-transpile-middleware
      afterMiddleware: compression
