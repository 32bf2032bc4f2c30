() => {
  window.flags = { newCheckout: true };
};
