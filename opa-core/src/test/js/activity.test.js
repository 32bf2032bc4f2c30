import assert from "node:assert/strict";
import { test } from "node:test";
import { agent } from "./browser.js";

const { activityListeners, closeTask, newTask, openTask, openTasks, resume } = await agent("idle/activity.js");

/** Says of each task in a chain, where each starts the next, whether it is taken for a poll. */
async function chain(keys, more) {
  const polls = keys.map((key) => {
    const task = newTask("timer", key, more);
    resume(task);
    return task.background;
  });
  await new Promise((resolve) => setImmediate(resolve));
  return polls;
}

test("what has led to itself three times is a poll", async () => {
  assert.deepEqual(await chain(Array(5).fill("refresh")), [false, false, false, true, true]);
});

test("a poll is known by way of its request too", async () => {
  const rounds = Array(4).fill(["timer", "GET /state"]).flat();
  assert.equal((await chain(rounds)).indexOf(true), 6);
});

test("a chain of different work is never a poll", async () => {
  assert.ok(!(await chain(["a", "b", "c", "d", "e", "f"])).includes(true));
});

test("changes of turn need far more repeats", async () => {
  assert.equal((await chain(Array(40).fill("hop"), { hop: true })).indexOf(true), 30);
});

test("the same work with no cause between is not a poll", async () => {
  for (let i = 0; i < 5; i++) {
    assert.deepEqual(await chain(["debounce"]), [false]);
  }
});

test("closing a task wakes those who wait, once", () => {
  let wakes = 0;
  activityListeners.add(() => wakes++);
  const task = openTask("request", "GET /a");
  closeTask(task);
  closeTask(task);
  assert.deepEqual([wakes, openTasks.size], [1, 0]);
});
