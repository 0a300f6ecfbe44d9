// Saves the picture and the vectors as files.
import type { Format } from "../generated/core.js";
import { problem, settings } from "../state/solution";
import { state } from "../state/store";
import { ask } from "../worker/job";
import { lanes, type Call } from "../worker/lane";
import { screen } from "./stage";

const TYPES: Record<Format, readonly [extension: string, type: string]> = {
  svg: ["svg", "image/svg+xml"],
  tikz: ["tex", "application/x-tex"],
  stl: ["stl", "model/stl"],
  json: ["json", "application/json"],
  csv: ["csv", "text/csv"],
};

/** The request for a file of what is on show. */
export function fileCall(format: Format): Call<Uint8Array<ArrayBuffer>> {
  return lanes.domain.call("file", problem.value, format, settings.value, state.view.value, screen.value);
}

async function contents(format: Format): Promise<Blob> {
  return new Blob([await ask(fileCall(format))], { type: TYPES[format][1] });
}

/** The vector drawing in pixels, so that it has its labels and needs no GPU. */
async function png(width: number): Promise<Blob> {
  const [image, canvas] = [new Image(), document.createElement("canvas")];
  image.src = URL.createObjectURL(await contents("svg"));
  await image.decode();
  [canvas.width, canvas.height] = [width, Math.round((width * image.height) / image.width)];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("This browser cannot make a PNG that large. Choose a smaller width.");
  return blob;
}

export async function save(format: Format | "png", pngWidth: number): Promise<void> {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (format === "png" ? png(pngWidth) : contents(format)));
  link.download = `frobenius-staircase.${format === "png" ? format : TYPES[format][0]}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
