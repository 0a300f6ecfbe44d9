// Sets up whatever is missing, and builds the library and the site.
import { buildLibrary } from "./library.mjs";
import { installPackages } from "./packages.mjs";
import { buildSite } from "./site.mjs";
import { LIBRARY, PAGE, buildWasm } from "./wasm.mjs";

installPackages();
buildWasm("release", [PAGE, LIBRARY]);
buildLibrary();
buildSite();
