import assert from "node:assert/strict";
import { test } from "node:test";
import { agent } from "./browser.js";

const { canYield, literalsIn } = await agent("base/sources.js");

const yields = (source, text) => [...literalsIn(source)].some((literal) => canYield(literal, text));

for (const [source, text] of [
  ['<Button text="Save &amp; close"/>', "Save & close"],
  ["<Text text=\"{= ${ok} ? 'Fine' : 'Broken' }\"/>", "Broken"],
  ['<Text text="Hello {/name}"/>', "Hello Ada"],
  ["<p>Plain words</p>", "Plain words"],
  ["size = Gr\\u00f6\\u00dfe", "Größe"],
  ["left=It''s {0} items left", "It's 3 items left"],
  ['show("Welcome, " + user);', "Welcome, Ada"],
  ["show(`${count} orders`);", "12 orders"],
  ['{"x/Main.view.xml": "<Title text=\\"In a preload\\"/>"}', "In a preload"],
  ["1;Milk;2", "Milk"],
  ['text="Shouted"', "SHOUTED"],
]) {
  test(`${source} can show ${text}`, () => assert.ok(yields(source, text)));
}

for (const [source, text] of [
  ['<Button text="Save all"/>', "Save"],
  ['<Button text="Save"/>', "save"],
  ['<Text text="Hello {/name}"/>', "Helo Ada"],
  ['<Text text="{amount} {currency}"/>', "Any words"],
  ['show(a + " " + b);', "Any words"],
]) {
  test(`${source} cannot show ${text}`, () => assert.ok(!yields(source, text)));
}
