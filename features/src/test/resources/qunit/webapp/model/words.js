sap.ui.define([], function () {
  "use strict";
  return {
    of(count) {
      if (count < 0) {
        throw new RangeError("negative");
      }
      switch (count) {
        case 0:
          return "none";
        case 1:
          return "one";
        case 2:
          return "two";
      }
      return count > 9 ? "many" : `${count}`;
    },
    neverCalled: (text) => text || "",
    /* istanbul ignore next */
    ignored() {
      return 0;
    },
  };
});
