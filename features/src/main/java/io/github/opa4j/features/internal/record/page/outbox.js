// What is to be told to Java. It is kept until Java says that it has it, also across a reload.
import { NativePromise, carryOver, nativeSetTimeout } from "./model.js";

const documentId = Math.random().toString(36).slice(2);
let count = 0;
let wake = () => {};

/** @type {Array<{number: string}>} */
let unsent = carryOver("recorded", () => unsent) ?? [];

export function newId() {
  return `${documentId}:${++count}`;
}

/** @param {object} message */
export function send(message) {
  unsent.push({ ...message, number: newId() });
  wake();
}

/**
 * @param {string} received the number of the last message that Java has
 * @param {number} longest how many milliseconds to wait for a new one
 * @returns {Promise<object[]>}
 */
export function messagesAfter(received, longest) {
  unsent = unsent.slice(unsent.findIndex(({ number }) => number === received) + 1);
  return new NativePromise((resolve) => {
    wake = () => resolve(unsent);
    nativeSetTimeout(wake, unsent.length ? 0 : longest);
  });
}
