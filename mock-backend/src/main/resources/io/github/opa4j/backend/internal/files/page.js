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
  /** @param {(fake: any) => boolean} admits sees each such class, and says whether it may answer */
  function watchFakes(admits) {
    const before = Object.getOwnPropertyDescriptor(window, "XMLHttpRequest");
    let current = window.XMLHttpRequest;
    Object.defineProperty(window, "XMLHttpRequest", {
      configurable: true,
      get: () => (before?.get ? before.get.call(window) : current),
      set(replacement) {
        if (typeof replacement?.addFilter !== "function" || admits(replacement)) {
          current = replacement;
          before?.set?.call(window, replacement);
        }
      },
    });
  }

  const NativeRequest = XMLHttpRequest;
  const { open: nativeOpen, send: nativeSend } = NativeRequest.prototype;
  const told = new Set();
  const watched = new WeakSet();

  /** @param {string} url of a request that a fake has taken */
  function tellBackend(url) {
    const { origin, pathname } = new URL(localise(url), document.baseURI);
    if (origin === location.origin && !told.has(pathname)) {
      told.add(pathname);
      // Synchronous, so that the backend knows before the app has its answer.
      const request = new NativeRequest();
      nativeOpen.call(request, "GET", `${origin}/__opa4j/taken${pathname}`, false);
      nativeSend.call(request);
    }
  }

  /** @param {any} fake a request that it passes on gets a send of its own, so is not reported */
  function reportRequestsOf(fake) {
    if (!watched.has(fake)) {
      watched.add(fake);
      const send = fake.prototype.send;
      /** @this {{url: string}} @param {unknown[]} args */
      fake.prototype.send = function (...args) {
        try {
          tellBackend(this.url);
        } catch {
          // The mock answers the app whether or not the backend can be told.
        }
        return Reflect.apply(send, this, args);
      };
    }
    return true;
  }

  if (Object.keys(settings.redirects).length > 0) {
    redirectExternalServices();
  }
  watchFakes(settings.inPageMock ? reportRequestsOf : () => false);
})();
