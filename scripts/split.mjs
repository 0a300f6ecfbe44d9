// Cuts two modules from the page's wasm. The formulas of families are an eighth of it, and most visits never need them.
// Each module keeps only some exports, and the code that those reach. So the same bindings serve both, and the whole.
import binaryen from "binaryen";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail } from "./shell.mjs";
import { generated } from "./wasm.mjs";

/** The questions that the page puts to `workers.formula`, and to no other. */
const FORMULA_EXPORTS = ["formulas", "proof", "cases", "standings", "caseProofs"].map((name) => `workerapi_${name}`);

const whole = readFileSync(join(generated, "core_bg.wasm"));
const exported = WebAssembly.Module.exports(new WebAssembly.Module(whole)).map(({ name }) => name);
for (const name of FORMULA_EXPORTS) if (!exported.includes(name)) fail(`The page's wasm has no export ${name}.`);

/** @param {string} file
 * @param {string[]} needless */
function writeWithout(file, needless) {
  const module = binaryen.readBinary(whole);
  const { SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt, ReferenceTypes, Multivalue } =
    binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt | ReferenceTypes | Multivalue);
  for (const name of needless) module.removeExport(name);
  module.runPasses(["remove-unused-module-elements"]);
  writeFileSync(join(generated, file), module.emitBinary());
  module.dispose();
}

writeWithout("solver.wasm", FORMULA_EXPORTS);
const others = exported.filter((name) => /^(workerapi|viewer)_/.test(name) && !FORMULA_EXPORTS.includes(name));
writeWithout("on-demand-formulas.wasm", others);
