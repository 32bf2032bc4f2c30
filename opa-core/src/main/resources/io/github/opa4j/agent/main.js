import { activityListeners, watchInput } from "./activity.js";
import { watchDrags } from "./dragging.js";
import { watchEvents } from "./events.js";
import { watchGestures } from "./gesture.js";
import { carryJournalOver } from "./journal.js";
import { watchLifecycle } from "./lifecycle.js";
import { watchLoads } from "./loads.js";
import { watchPage } from "./observers.js";
import { watchFetch, watchXhr } from "./requests.js";
import { handover } from "./scripts.js";
import { watchTimers } from "./timers.js";
import { watchTyping } from "./typing.js";
import { answer } from "./wait.js";

Object.defineProperty(window, "__opa4j", {
  value: { answer, handover, document },
  configurable: true,
});
carryJournalOver();
watchLifecycle();
watchInput();
watchGestures();
watchDrags();
watchTyping();
watchTimers();
watchXhr();
watchFetch();
watchLoads();
watchPage();
watchEvents();
// UI5 arrives later, and each sign of life is a chance to meet it.
activityListeners.add(watchEvents);
