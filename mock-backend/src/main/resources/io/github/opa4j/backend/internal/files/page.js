// Runs before the page's own scripts, and brings the page's OData traffic to the backend.
(function () {
  "use strict";

  /** @type {{redirects: Record<string, string>, inPageMock: boolean}} */
  const settings = JSON.parse(document.currentScript?.dataset.settings ?? "{}");

  /**
   * @param {string | URL} url
   * @returns {string | URL} the local stand-in for an external service's URL; any other as it is
   */
  function localise(url) {
    const target = String(url).replace(/^https?:/i, "");
    for (const [external, local] of Object.entries(settings.redirects)) {
      const rest = target.slice(external.length);
      if (target.toLowerCase().startsWith(external.toLowerCase()) && /^($|[/?;])/.test(rest)) {
        return location.origin + local + rest;
      }
    }
    return url;
  }

  // The native functions are the lowest layer: an in-page mock still sees the external URL first.
  function redirectExternalServices() {
    const open = XMLHttpRequest.prototype.open;
    /** @this {XMLHttpRequest} @param {any[]} args */
    XMLHttpRequest.prototype.open = function (...args) {
      args[1] = localise(args[1]);
      Reflect.apply(open, this, args);
    };

    const fetch = window.fetch;
    window.fetch = function (input, init) {
      if (!(input instanceof Request)) {
        return fetch(localise(input), init);
      }
      const url = localise(input.url);
      if (url === input.url) {
        return fetch(input, init);
      }
      const { method, headers, signal } = input;
      return input
        .arrayBuffer()
        .then((body) =>
          fetch(url, { method, headers, signal, body: body.byteLength ? body : null, ...init }),
        );
    };
  }

  // MockServer and Sinon answer by replacing XMLHttpRequest with a class that has addFilter.
  function refuseFakeRequests() {
    const before = Object.getOwnPropertyDescriptor(window, "XMLHttpRequest");
    let current = window.XMLHttpRequest;
    Object.defineProperty(window, "XMLHttpRequest", {
      configurable: true,
      get: () => (before?.get ? before.get.call(window) : current),
      set(replacement) {
        if (typeof replacement?.addFilter !== "function") {
          current = replacement;
          before?.set?.call(window, replacement);
        }
      },
    });
  }

  redirectExternalServices();
  if (!settings.inPageMock) {
    refuseFakeRequests();
  }
})();
