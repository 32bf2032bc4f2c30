sap.ui.define([], () => {
  return class {
    async load(from) {
      return (await from?.read()) ?? [];
    }
  };
});
