import { revive } from "./call/revive.js";
import { handover } from "./call/scripts.js";
import { answer } from "./call/wait.js";
import { moveClock } from "./clock/passing.js";
import { carryMemoryOver } from "./find/memory.js";
import { activityListeners, watchInput } from "./idle/activity.js";
import { unfinishedWork } from "./idle/idle.js";
import { watchChannels } from "./idle/channels.js";
import { watchLoads } from "./idle/loads.js";
import { watchFetch, watchXhr } from "./idle/requests.js";
import { watchTimers } from "./idle/timers.js";
import { watchDrags } from "./input/dragging.js";
import { watchGestures } from "./input/gesture.js";
import { watchTyping } from "./input/typing.js";
import { carryJournalOver } from "./page/journal.js";
import { watchLifecycle } from "./page/lifecycle.js";
import { noteMishap } from "./page/mishaps.js";
import { watchPage } from "./page/observers.js";
import { defineKnownTypes } from "./screen/known-types.js";
import { eventListeners, watchEvents } from "./ui5/events.js";

/**
 * Starts the agent in this document.
 * @param {Linker} linker
 * @param {Function[]} functions
 * @param {any[]} additions the scripts of the registered agent modules
 */
export default function startAgent(linker, functions, additions) {
  /** @type {(json: string, own: Function[], sources: Sources) => Promise<string>} */
  const take = (json, own, sources) => {
    linker.add(sources);
    return answer(json, { ...linker, functions: own });
  };
  /** @type {(script: any, own: Function[], sources: Sources) => unknown} */
  const run = (script, own, sources) => {
    linker.add(sources);
    return revive(script, { ...linker, functions: own })(document);
  };
  Object.defineProperty(window, "__opa4j", {
    value: { take, run, handover, document, unfinishedWork, moveClock },
    configurable: true,
  });
  defineKnownTypes();
  carryJournalOver();
  carryMemoryOver();
  watchLifecycle();
  watchInput();
  watchGestures();
  watchDrags();
  watchTyping();
  watchTimers();
  watchXhr();
  watchFetch();
  watchLoads();
  watchChannels();
  watchPage();
  eventListeners.add(noteMishap);
  watchEvents();
  // UI5 arrives later, and each sign of life is a chance to meet it.
  activityListeners.add(watchEvents);
  for (const install of revive(additions, { ...linker, functions })) {
    install(document);
  }
}
