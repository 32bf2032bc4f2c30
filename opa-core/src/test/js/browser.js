// The little of a browser that the agent's logic needs in order to load under Node.
const nothing = () => {};

class Channel {
  port1 = {};
  port2 = { postMessage: () => queueMicrotask(this.port1.onmessage) };
}

Object.assign(globalThis, {
  window: globalThis,
  MessageChannel: Channel,
  requestAnimationFrame: nothing,
  addEventListener: nothing,
});

export const agent = (path) => import(`../../main/resources/io/github/opa4j/agent/${path}`);
