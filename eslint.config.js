import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "**/node_modules/", "**/.work/", "**/qunit-built/built/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, sap: "readonly", QUnit: "readonly" } },
    rules: { eqeqeq: "error", "no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    // Firefox compiles each script that Java sends in a realm of its own.
    files: ["page-objects/src/main/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "BinaryExpression > Identifier.right[name=/^(Object|Array|Date|RegExp|Map|Set|Promise|Error)$/]",
          message: "A value may come from another realm, which has its own built-in classes.",
        },
      ],
    },
  },
  { files: ["benchmarks/**", ".ci/**", "*/src/test/js/**"], languageOptions: { globals: globals.node } },
];
