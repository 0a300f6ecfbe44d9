import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

// The way data flows through www. A folder may import only from those before it.
const FLOW = ["worker", "state", "parts", "picture", "worksheet", "panels", "lesson", "frame"];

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
  FLOW.map((folder, i) => barring(folder, [...FLOW.slice(i + 1), "library", "command"])),
  barring("library", [...FLOW, "command"]),
  barring("command", FLOW),
);
