// Saves the picture and the vectors as files.
import type { Format } from "../generated/core.js";
import { entries, problem, settings } from "../state/solution";
import { state } from "../state/store";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { caption } from "./caption";
import { screen, summary } from "./stage";

const TYPES: Record<Format, readonly [extension: string, type: string]> = {
  svg: ["svg", "image/svg+xml"],
  tikz: ["tex", "application/x-tex"],
  stl: ["stl", "model/stl"],
  json: ["json", "application/json"],
  csv: ["csv", "text/csv"],
};

export interface FileOptions {
  isDark: boolean;
  /** Whether the coins, the answer and the legend go under the picture. */
  hasCaption: boolean;
}

/** Such as "frobenius-33-89-147". Of long coins it has the first digits, and of many the first few. */
export function fileName(coins: readonly string[]): string {
  const short = coins.slice(0, 8).map((coin) => (coin.length > 12 ? `${coin.slice(0, 6)}x${coin.length}` : coin));
  return ["frobenius", ...short, ...(coins.length > short.length ? ["etc"] : [])].join("-");
}

async function contents(format: Format, { isDark, hasCaption }: FileOptions): Promise<Blob> {
  const words = hasCaption ? caption() : { sentences: [], legend: [] };
  const face = format === "stl" ? "staircase" : settings.value.face;
  const drawn = { ...settings.value, face, dark: isDark };
  const call = workers.domain.call("file", problem.value, format, drawn, state.view.value, screen.value, words);
  return new Blob([await ask(call)], { type: TYPES[format][1] });
}

export async function imageOf(svg: Blob): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

/** The vector drawing in pixels, so that it has its labels and needs no GPU. */
async function png(width: number, options: FileOptions): Promise<Blob> {
  const [image, canvas] = [await imageOf(await contents("svg", options)), document.createElement("canvas")];
  [canvas.width, canvas.height] = [width, Math.round((width * image.height) / image.width)];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("This browser cannot make a PNG that large. Choose a smaller width.");
  return blob;
}

export function download(file: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function save(format: Format | "png", pngWidth: number, options: FileOptions): Promise<void> {
  const refusal = ["png", "svg", "tikz"].includes(format) && summary.value?.refusal;
  if (refusal) throw new Error(refusal);
  const name = fileName(entries.latestResult ?? []);
  const file = await (format === "png" ? png(pngWidth, options) : contents(format, options));
  download(file, `${name}.${format === "png" ? format : TYPES[format][0]}`);
}
