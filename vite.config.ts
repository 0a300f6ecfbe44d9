import { defineConfig } from "vite";
import manifest from "./package.json" with { type: "json" };

/** The oldest browsers that the page supports, to whose syntax and CSS it is built. */
const target = manifest.browserslist.map((browser) => browser.replace(/_saf| /g, ""));

// The mode "single" builds the parts that scripts/site.mjs joins into the one-file page.
export default defineConfig(({ mode }) => ({
  base: "./",
  logLevel: "warn",
  build: {
    target,
    outDir: mode === "single" ? "target/single" : "dist",
    assetsInlineLimit: mode === "single" ? Infinity : 0,
    rolldownOptions: {
      output: {
        codeSplitting: mode !== "single",
        // scripts/site.mjs leaves the files of this name out of the first view's budget.
        chunkFileNames: ({ isDynamicEntry }) => `assets/${isDynamicEntry ? "on-demand-" : ""}[name]-[hash].js`,
      },
    },
    // scripts/site.mjs turns this into the licence notices.
    license: { fileName: "bundled.json" },
    modulePreload: false,
    chunkSizeWarningLimit: 4000,
  },
}));
