import { afterSitting, describe } from "reading/list/model/progress";

QUnit.module("Progress");

QUnit.test("A sitting ends at the last page", (assert) => {
  assert.strictEqual(afterSitting(300, 330), 330);
});

QUnit.test("A book that is begun says what is left", (assert) => {
  assert.strictEqual(describe(300, 330), "30 pages left");
});
