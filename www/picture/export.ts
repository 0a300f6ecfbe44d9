// Saves the picture and the vectors as files.
import type { Caption, Format } from "../generated/core.js";
import { count, elided, listText } from "../parts/format";
import { LAYER_TERMS, QUIET_LAYERS } from "../state/layers";
import { answer, entries, problem, settings } from "../state/solution";
import { isAnswerHidden, state } from "../state/store";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { screen, summary } from "./stage";

const TYPES: Record<Format, readonly [extension: string, type: string]> = {
  svg: ["svg", "image/svg+xml"],
  tikz: ["tex", "application/x-tex"],
  stl: ["stl", "model/stl"],
  json: ["json", "application/json"],
  csv: ["csv", "text/csv"],
};

/** A caption gives an answer of up to this many digits whole. */
const CAPTION_DIGITS = 42;

export interface FileOptions {
  isDark: boolean;
  /** Whether the coins, the answer and the legend go under the picture. */
  hasCaption: boolean;
}

/** Nothing but numbers comes from the typed text. */
function caption(): Caption {
  const [basis = [], g] = [entries.latestResult, isAnswerHidden.value ? undefined : answer.latestResult?.g];
  const sentences = [`Coins: ${listText(basis)}.`];
  const length = g && g.length > CAPTION_DIGITS ? `, which has ${count(g.length)} digits` : "";
  if (g === "-1") sentences.push("They can make every amount.");
  else if (g) sentences.push(`The largest amount that they cannot make is ${elided(g, CAPTION_DIGITS)}${length}.`);
  const drawn = (summary.value?.layers ?? []).filter(([layer]) => settings.value.layers.includes(layer));
  const listed = drawn.map(([layer]) => layer).filter((layer) => !QUIET_LAYERS.includes(layer));
  return {
    sentences,
    legend: listed.map((layer) => [layer, layer === "fills" ? "Heavier cells" : LAYER_TERMS[layer][0]]),
  };
}

async function contents(format: Format, { isDark, hasCaption }: FileOptions): Promise<Blob> {
  const words = hasCaption ? caption() : { sentences: [], legend: [] };
  const face = format === "stl" ? "staircase" : settings.value.face;
  const drawn = { ...settings.value, face, dark: isDark };
  const call = workers.domain.call("file", problem.value, format, drawn, state.view.value, screen.value, words);
  return new Blob([await ask(call)], { type: TYPES[format][1] });
}

/** The vector drawing in pixels, so that it has its labels and needs no GPU. */
async function png(width: number, options: FileOptions): Promise<Blob> {
  const [image, canvas] = [new Image(), document.createElement("canvas")];
  image.src = URL.createObjectURL(await contents("svg", options));
  await image.decode();
  [canvas.width, canvas.height] = [width, Math.round((width * image.height) / image.width)];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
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
  const file = await (format === "png" ? png(pngWidth, options) : contents(format, options));
  download(file, `frobenius-staircase.${format === "png" ? format : TYPES[format][0]}`);
}
