// The packed library, in each way that a program can take it in.
import { expect, test } from "@playwright/test";
import * as esbuild from "esbuild";
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import * as vite from "vite";
import { installTarball, serveFolder } from "./fixtures.mjs";

const IMPORT = 'import { frobeniusNumber } from "frobenius-staircase";';
/** The message goes out straight after the worker is made, before its module has run. */
const FILES = {
  "index.html": '<script type="module" src="./main.js"></script>',
  "worker.js": `${IMPORT} onmessage = ({ data }) => postMessage(frobeniusNumber(data));`,
  "main.js": `${IMPORT}
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.postMessage("6, 9, 20");
    worker.onmessage = ({ data }) => (document.title = [data, frobeniusNumber([5, 7])].join());`,
  "print.mjs": `${IMPORT} console.log(frobeniusNumber([6, 9, 20]));`,
};

let folder;
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", env: { PATH: folder } });

async function runsInBrowser(page, built) {
  const site = await serveFolder(join(folder, built));
  await page.goto(`${site.address}index.html`);
  await expect(page).toHaveTitle("43,23");
  site.close();
}

test.beforeAll(() => {
  folder = installTarball();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test("by import and by require", () => {
  expect(node("print.mjs")).toBe("43n\n");
  expect(node("-p", 'require("frobenius-staircase").frobeniusNumber([6, 9, 20])')).toBe("43n\n");
});

test("by TypeScript's older resolution, which reads only types and main", () => {
  const folderOfPackage = join(folder, "node_modules", "frobenius-staircase");
  const { resolvedModule } = ts.resolveModuleName(
    "frobenius-staircase",
    join(folder, "main.ts"),
    { moduleResolution: ts.ModuleResolutionKind.Node10 },
    ts.sys,
  );
  expect(resolvedModule?.resolvedFileName).toMatch(/lib\/library\/index\.d\.ts$/);
  // A path, unlike the package's name, is resolved by main.
  expect(node("-p", `require(${JSON.stringify(folderOfPackage)}).frobeniusNumber([6, 9, 20])`)).toBe("43n\n");
});

test("by TypeScript without the DOM's types", () => {
  const main = join(folder, "typed.mts");
  const uses =
    "const f: FamilyFormula['formulas'] = [null], c: Domain['corners'] = [[1n]], e: FrobeniusError['code'] = 'limit';";
  writeFileSync(
    main,
    `import type { Domain, FamilyFormula, FrobeniusError } from "frobenius-staircase"; ${uses} const wrong: Domain['elbows'] = [[1]];`,
  );
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2020.d.ts"],
    types: [],
  };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([main], options)).map(({ messageText }) => messageText);
  expect(faults).toEqual(["Type 'number' is not assignable to type 'bigint'."]);
});

test("by Vite as it comes, on a page and in a worker", async ({ page }) => {
  await vite.build({ root: folder, configFile: false, logLevel: "error" });
  await runsInBrowser(page, "dist");
});

test("by esbuild, for a page and its worker, and as one CommonJS file", async ({ page }) => {
  const common = { absWorkingDir: folder, bundle: true };
  await esbuild.build({ ...common, entryPoints: ["main.js", "worker.js"], format: "esm", outdir: "built" });
  writeFileSync(join(folder, "built", "index.html"), FILES["index.html"]);
  await runsInBrowser(page, "built");
  await esbuild.build({ ...common, entryPoints: ["print.mjs"], platform: "node", outfile: "built/print.cjs" });
  expect(node("built/print.cjs")).toBe("43n\n");
});

test("the memory of a replaced instance is freed", () => {
  const script = `${IMPORT}
    const memories = [];
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, args) {
        const instance = new Instance(...args);
        memories.push(new WeakRef(instance.exports.memory));
        return instance;
      },
    });
    frobeniusNumber([5, 7]);
    memories[0].deref().grow(5000);
    frobeniusNumber([5, 7]);
    for (let i = 0; i < 3; i++) await new Promise(setImmediate).then(() => gc());
    console.log(memories.map((memory) => memory.deref() !== undefined).join(), frobeniusNumber([6, 9, 20]));`;
  expect(node("--expose-gc", "--input-type=module", "-e", script)).toBe("false,true 43n\n");
});

test("a result that is too long for the engine's bigints throws limit", () => {
  const script = `${IMPORT}
    const real = BigInt;
    globalThis.BigInt = Object.assign((value) => {
      if (String(value).length > 100) throw new RangeError("BigInt is too large to allocate");
      return real(value);
    }, { asIntN: real.asIntN, asUintN: real.asUintN });
    try {
      frobeniusNumber("2, 10^200 + 1");
    } catch ({ code, message }) {
      console.log(code, message, frobeniusNumber("2, 10^20 + 1"));
    }`;
  expect(node("--input-type=module", "-e", script)).toMatch(/^limit .* allows for a bigint. 9{20}n\n$/);
});
