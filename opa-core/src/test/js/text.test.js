import assert from "node:assert/strict";
import { test } from "node:test";
import { agent } from "./browser.js";

const { asCaption, distance, isText, mayShow, normalise } = await agent("base/text.js");

test("what cannot be seen in a text does not count", () => {
  assert.equal(normalise(" Fehl\u00adbuchung\u00a0\n\u200f12 "), "Fehlbuchung 12");
  assert.equal(normalise(undefined), "");
});

test("a text matches whole and with case, a pattern anywhere", () => {
  assert.deepEqual(
    ["Save  all", "Save", "save all", /ve a/].map((wanted) => isText("Save all", wanted)),
    [true, false, false, true],
  );
});

test("the cheap test lets through whatever CSS or markup could turn into the text", () => {
  assert.ok(mayShow("stra\u00adße12", "STRASSE 12"));
  assert.ok(mayShow("anything", /x/));
  assert.ok(!mayShow("Save", "Save all"));
});

test("a caption also goes without its colon, star or count", () => {
  assert.deepEqual(asCaption("Name: *"), ["Name: *", "Name"]);
  assert.deepEqual(asCaption("Orders (1,204)"), ["Orders (1,204)", "Orders"]);
  assert.deepEqual(asCaption("Price (EUR)"), ["Price (EUR)"]);
  assert.deepEqual(asCaption(":"), [":"]);
});

test("a slip is nearer than a longer name, and that is nearer than another word", () => {
  const ranked = ["Cancel", "Save all", "Svae", "save"].sort((a, b) => distance("Save", a) - distance("Save", b));
  assert.equal(ranked[0], "save");
  assert.equal(ranked.at(-1), "Cancel");
  assert.equal(distance("abc", "xyz"), 1);
});
