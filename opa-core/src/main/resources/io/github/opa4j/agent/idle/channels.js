// The ways in which news can reach a page that has no request or timer under way.
import { wrap } from "../base/native.js";

let listens = false;

/** @returns {boolean} whether a socket, worker, frame or other window may yet send a message */
export function mayGetMessages() {
  return listens || window.length > 0 || window.parent !== window || Boolean(window.opener);
}

export function watchChannels() {
  /** @param {Function} original */
  const noting = (original) =>
    /** @this {unknown} @param {unknown[]} args */
    function (...args) {
      listens = true;
      return original.apply(this, args);
    };
  for (const { prototype } of [WebSocket, EventSource, Worker, BroadcastChannel]) {
    wrap(prototype, "addEventListener", noting);
    const handler = Object.getOwnPropertyDescriptor(prototype, "onmessage");
    if (handler?.set) {
      Object.defineProperty(prototype, "onmessage", { ...handler, set: noting(handler.set) });
    }
  }
}
