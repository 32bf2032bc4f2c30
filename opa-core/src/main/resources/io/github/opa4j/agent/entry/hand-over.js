/** @returns {Element | undefined} the element that the last call has set aside */
() => /** @type {any} */ (window).__opa4j?.handover.element;
