// Too late for the wait for an idle page, which takes such a timer for a clock.
setTimeout(() => (document.body.textContent = "", document.body.appendChild(document.createElement("p")).append("Access denied")), 1100);
