import { defineConfig, runnerImport, type Plugin } from "vite";
import manifest from "./package.json" with { type: "json" };

/** The oldest browsers that the page supports, to whose syntax and CSS it is built. */
const target = manifest.browserslist.map((browser) => browser.replace(/_saf| /g, ""));

const GALLERY_ID = "virtual:gallery-pictures";

/** Draws the gallery's pictures. The script imports the page's own modules, so Vite has to run it. */
const galleryPictures: Plugin = {
  name: "gallery-pictures",
  resolveId: (id) => (id === GALLERY_ID ? `\0${id}` : undefined),
  async load(id) {
    if (id !== `\0${GALLERY_ID}`) return undefined;
    const { module } = await runnerImport<typeof import("./scripts/gallery")>("./scripts/gallery.ts");
    return module.galleryModule();
  },
};

// The mode "single" builds the parts that scripts/site.mjs joins into the one-file page.
export default defineConfig(({ mode }) => ({
  base: "./",
  logLevel: "warn",
  plugins: [galleryPictures],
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
