/** Makes the page believe in a touch screen. */
() => {
  Object.defineProperties(Navigator.prototype, {
    maxTouchPoints: { value: 5 },
    platform: { value: "Linux armv81" },
  });
};
