import assert from "node:assert/strict";
import { test } from "node:test";
import { agent } from "./browser.js";

const { inOneLook, once } = await agent("base/memo.js");

test("a value lasts for one look, and not into a look within it or after it", () => {
  let count = 0;
  const next = () => once("key", () => ++count);
  assert.deepEqual(
    [...inOneLook(() => [next(), next(), inOneLook(next), next()]), next(), next()],
    [1, 1, 2, 1, 3, 4],
  );
});
