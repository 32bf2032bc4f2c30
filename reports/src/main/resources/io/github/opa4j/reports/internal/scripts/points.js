// The statements, functions and branches of a program, chosen as Istanbul chooses them, so that a
// team's figures stay what they were under Karma.

/** @typedef {any} Node a node of ESTree */

const FUNCTION = /^(Arrow)?Function(Declaration|Expression)$/;
const UNCOUNTED = ["BlockStatement", "EmptyStatement"];
const HINT = /^\W*(?:istanbul|c8|v8) ignore (next|if|else|file)\b/;

/**
 * @param {Node} node
 * @returns {Node[]} the operands of a chain of && and ||
 */
function operands(node) {
  return node.type === "LogicalExpression" ? [node.left, node.right].flatMap(operands) : [node];
}

/**
 * @param {Node} node
 * @param {Node} parent
 */
function nameOf(node, parent) {
  const named = node.id ?? parent.key ?? parent.id ?? parent.left?.property ?? parent.left;
  return `${named?.name ?? named?.value ?? ""}`;
}

/**
 * @param {Node} node
 * @param {Node} parent
 */
function isStatement(node, parent) {
  return node.type.endsWith("Statement")
    ? !UNCOUNTED.includes(node.type) && !node.directive
    : (parent.type === "VariableDeclarator" && node === parent.init) ||
        (parent.type === "ArrowFunctionExpression" && node === parent.body);
}

/**
 * @param {Node} program
 * @param {any[]} comments
 * @param {string} text
 */
export function pointsOf(program, comments, text) {
  /** @type {Map<number, string>} by the offset of the code that follows */
  const hints = new Map();
  for (const { value, end } of comments) {
    const hint = HINT.exec(value)?.[1];
    if (hint) {
      hints.set(end + text.slice(end).search(/\S|$/), hint);
    }
  }
  /** @type {object[]} */
  const points = [];

  /**
   * @param {Node} node
   * @param {Node} parent
   * @param {Node | undefined} outer the function that it lies in
   */
  const visit = (node, parent, outer) => {
    const hint = hints.get(node.start);
    if (hint === "next" && node !== program) {
      return;
    }
    /** @type {(kind: string, name: string, counted: Node, owner?: Node, without?: Node) => void} */
    const add = (kind, name, counted, owner = outer, without = undefined) => {
      points.push({
        kind,
        name,
        line: node.loc.start.line - 1,
        column: node.loc.start.column,
        offset: counted.start,
        without: without?.start ?? -1,
        functionStart: owner?.start ?? -1,
        functionEnd: owner?.end ?? -1,
      });
    };
    /** @param {Node[]} arms */
    const addArms = (arms) => arms.forEach((arm, index) => add("BRANCH", `${index}`, arm));

    if (isStatement(node, parent)) {
      add("STATEMENT", "", node);
    }
    if (FUNCTION.test(node.type)) {
      add("FUNCTION", nameOf(node, parent), node, node);
    } else if (node.type === "IfStatement") {
      if (hint !== "if") {
        add("BRANCH", "0", node.consequent);
      }
      if (hint !== "else") {
        add(
          "BRANCH",
          "1",
          node.alternate ?? node,
          outer,
          node.alternate ? undefined : node.consequent,
        );
      }
    } else if (node.type === "ConditionalExpression") {
      // Its test may be a chain that starts at the same place, so its arms are numbered apart.
      [node.consequent, node.alternate].forEach((arm, index) =>
        add("BRANCH", `${100 + index}`, arm),
      );
    } else if (node.type === "SwitchStatement") {
      addArms(node.cases);
    } else if (node.type === "LogicalExpression" && parent.type !== node.type) {
      addArms(operands(node));
    }

    const ignored = { if: node.consequent, else: node.alternate }[hint ?? ""];
    for (const child of Object.values(node).flat()) {
      if (typeof child?.type === "string" && child !== ignored) {
        visit(child, node, FUNCTION.test(node.type) ? node : outer);
      }
    }
  };
  if (![...hints.values()].includes("file")) {
    visit(program, {}, undefined);
  }
  return points;
}
