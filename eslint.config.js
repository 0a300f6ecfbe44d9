import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

// The way data flows through www. A folder may import only from those before it.
const FLOW = [
  "worker",
  "state",
  "parts",
  "picture",
  "shows",
  "film",
  "worksheet",
  "families",
  "panels",
  "lesson",
  "frame",
];

function barring(folder, others) {
  const patterns = [{ regex: `^\\.\\./(${others.join("|")})/`, message: "See docs/architecture.md." }];
  return { files: [`www/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", "lib", "target", "test-results", "tests/fuzz", "www/generated"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["www/**/*.{ts,tsx}", "vite.config.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "tsconfig.json" } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  // The page keeps to the browsers that package.json lists, and its gate to what any browser can parse.
  { ...compat.configs["flat/recommended"], files: ["www/**/*.{ts,tsx}"], ignores: ["www/command/**"] },
  { files: ["www/gate.js"], languageOptions: { ecmaVersion: 5, sourceType: "script", globals: { Uint8Array: false } } },
  FLOW.map((folder, i) => barring(folder, [...FLOW.slice(i + 1), "library", "command"])),
  barring("library", [...FLOW, "command"]),
  barring("command", FLOW),
);
