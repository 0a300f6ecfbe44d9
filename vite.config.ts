import { defineConfig, runnerImport, type Plugin } from "vite";
import manifest from "./package.json" with { type: "json" };

/** The oldest browsers that the page supports, to whose syntax and CSS it is built. */
const target = manifest.browserslist.map((browser) => browser.replace(/_saf| /g, ""));

/** The modules that the solver makes, each with the script whose default export gives its text. */
const GENERATED: Record<string, string> = {
  "virtual:colours.css": "./scripts/colours.ts",
  "virtual:first-view": "./scripts/first-view.ts",
  "virtual:gallery-pictures": "./scripts/gallery.ts",
};

/** The scripts import the page's own modules, so Vite has to run them. */
const generatedModules: Plugin = {
  name: "generated-modules",
  resolveId: (id) => (id in GENERATED ? `\0${id}` : undefined),
  async load(id) {
    const script = GENERATED[id.slice(1)];
    return script && (await runnerImport<{ default: () => string }>(script)).module.default();
  },
};

// The mode "single" builds the parts that scripts/site.mjs joins into the one-file page.
export default defineConfig(({ mode }) => ({
  base: "./",
  logLevel: "warn",
  plugins: [generatedModules],
  // The one-file page has the whole wasm once, in place of the two modules that are cut from it.
  resolve: {
    alias: mode === "single" ? [{ find: /(solver|on-demand-formulas)\.wasm/, replacement: "core_bg.wasm" }] : [],
  },
  build: {
    target,
    outDir: mode === "single" ? "target/single" : "dist",
    assetsInlineLimit: mode === "single" ? Infinity : 0,
    rolldownOptions: {
      checks: { pluginTimings: false },
      output: {
        codeSplitting: mode !== "single",
        // Every script but the entry. scripts/site.mjs leaves them out of the first view's budget.
        chunkFileNames: "assets/on-demand-[name]-[hash].js",
      },
    },
    // scripts/site.mjs turns this into the licence notices.
    license: { fileName: "bundled.json" },
    modulePreload: false,
    chunkSizeWarningLimit: 8000,
  },
}));
