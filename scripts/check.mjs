// The quick part of `npm test`: all that needs neither a browser nor the optimised wasm.
import { buildLibrary } from "./library.mjs";
import { lintRust, lintScripts } from "./lint.mjs";
import { installPackages } from "./packages.mjs";
import { run, runPackage } from "./shell.mjs";
import { LIBRARY, PAGE, buildWasm } from "./wasm.mjs";

installPackages();
buildWasm("quick", [PAGE, LIBRARY]);
buildLibrary();
lintRust();
lintScripts();
runPackage("vitest", ["run"]);
run("cargo", ["test", "--locked", "--workspace", "--lib", "--test", "flow"]);
