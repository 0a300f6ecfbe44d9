// Downloads and compiles the wasm once, for the page and all its workers.
import { signal } from "@preact/signals";
import init from "../generated/core.js";
import url from "../generated/core_bg.wasm?url";

export const core = signal<WebAssembly.Module>();
export const coreFailure = signal<string>();

export async function loadCore(): Promise<void> {
  coreFailure.value = undefined;
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    // Not streamed, since some hosts give wasm the wrong type.
    const module = await WebAssembly.compile(await response.arrayBuffer());
    await init({ module_or_path: module });
    core.value = module;
  } catch (error) {
    const isUnsupported = error instanceof Error && error.name === "CompileError";
    coreFailure.value = isUnsupported
      ? "The solver did not load: the download is damaged, or this browser does not allow WebAssembly."
      : `The solver could not be downloaded (${error instanceof Error ? error.message : String(error)}).`;
  }
}
