// The other half of `npm test`: the build, the scripts' linters, the unit tests, and the page and the package.
import "./build.mjs";
import { lintScripts } from "./lint.mjs";
import { runPackage } from "./shell.mjs";

lintScripts();
runPackage("vitest", ["run"]);
runPackage("playwright", ["test", "--config", "tests"]);
