import { defineConfig } from "vite";

// The mode "single" builds the parts that scripts/site.mjs joins into the one-file page.
export default defineConfig(({ mode }) => ({
  base: "./",
  logLevel: "warn",
  build: {
    outDir: mode === "single" ? "target/single" : "dist",
    assetsInlineLimit: mode === "single" ? Infinity : 0,
    modulePreload: false,
    chunkSizeWarningLimit: 4000,
  },
}));
