import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "**/node_modules/", "**/.work/", "**/qunit-built/built/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, sap: "readonly", QUnit: "readonly" } },
    rules: { eqeqeq: "error", "no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  { files: ["benchmarks/**", ".ci/**", "*/src/test/js/**"], languageOptions: { globals: globals.node } },
];
