// Downloads and compiles the wasm once, for the page and all its workers. scripts/split.mjs says why there are two modules.
import { signal } from "@preact/signals";
import init from "../generated/core.js";
import formulasUrl from "../generated/on-demand-formulas.wasm?url";
import solverUrl from "../generated/solver.wasm?url";

export const core = signal<WebAssembly.Module>();
export const coreFailure = signal<string>();

async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Not streamed, since some hosts give wasm the wrong type.
  return WebAssembly.compile(await response.arrayBuffer());
}

export function downloadFailure(error: unknown): string {
  const isUnsupported = error instanceof Error && error.name === "CompileError";
  return isUnsupported
    ? "The solver did not load: the download is damaged, or this browser does not allow WebAssembly."
    : `The solver could not be downloaded (${error instanceof Error ? error.message : String(error)}).`;
}

export async function loadCore(): Promise<void> {
  coreFailure.value = undefined;
  try {
    const module = await compile(solverUrl);
    await init({ module_or_path: module });
    core.value = module;
  } catch (error) {
    coreFailure.value = downloadFailure(error);
  }
}

let formulas: Promise<WebAssembly.Module> | undefined;

/** The module that has the formulas of families. After a failure, the next call downloads it again. */
export function formulasModule(): Promise<WebAssembly.Module> {
  formulas ??= compile(formulasUrl);
  formulas.catch(() => (formulas = undefined));
  return formulas;
}
