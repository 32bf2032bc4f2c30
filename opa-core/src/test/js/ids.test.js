import assert from "node:assert/strict";
import { test } from "node:test";
import { agent } from "./browser.js";

const { endsWithName, hasId, stableIdOf } = await agent("ui5/tree.js");
const { asGherkin } = await agent("find/phrase.js");
const { splitPath } = await agent("ui5/data.js");

const control = (id, parent) => ({ getId: () => id, getParent: () => parent });
const list = control("app---Main--list");

test("a stable ID is the one that the view has written", () => {
  assert.equal(stableIdOf(control("container-shop---Main--save")), "save");
  assert.equal(stableIdOf(control("__button3")), undefined);
  assert.equal(stableIdOf(control("app---Main--price-app---Main--list-4", list)), "price");
  assert.equal(stableIdOf(control("app---Main--price-__clone7")), "price");
});

test("an ID matches by its whole end", () => {
  const save = control("app---Main--save");
  assert.deepEqual(
    ["save", "Main--save", "ave", "Main", /^sa/].map((wanted) => hasId(save, wanted)),
    [true, true, false, false, true],
  );
});

test("a dotted name matches by its whole end", () => {
  assert.ok(endsWithName("shop.view.Detail", "view/Detail"));
  assert.ok(!endsWithName("shop.view.OrderDetail", "Detail"));
});

test("a > in a key does not name a model", () => {
  assert.deepEqual(splitPath("farm>/name"), { model: "farm", path: "/name" });
  assert.deepEqual(splitPath("/Rules('a>b')"), { model: undefined, path: "/Rules('a>b')" });
});

test("a phrase has its position, its quotes and its place", () => {
  const positions = [0, 1, 2, 10, 11, 20, 111].map((index) => asGherkin({ name: "a", kind: "tab", index }).split(" ")[1]);
  assert.deepEqual(positions, ["first", "2nd", "3rd", "11th", "12th", "21st", "112th"]);
  assert.equal(
    asGherkin({ name: '7" disc', kind: "link", place: { name: "Shop", kind: "dialog" } }),
    'the "7\\" disc" link in the "Shop" dialog',
  );
});
