// The quick part of `npm test`: all that needs neither a browser nor the optimised wasm.
import { buildLibrary } from "./library.mjs";
import { lint } from "./lint.mjs";
import { installPackages } from "./packages.mjs";
import { run } from "./shell.mjs";
import { buildWasm } from "./wasm.mjs";

installPackages();
buildWasm("quick");
buildLibrary();
lint();
run("cargo", ["test", "--locked", "--lib", "--test", "flow"]);
