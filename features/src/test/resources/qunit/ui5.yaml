specVersion: "4.0"
type: application
metadata:
  name: counter
