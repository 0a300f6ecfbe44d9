// One frame of a film: the picture, with its legend on the left and its words underneath.
import type { Problem, Screen, Settings, View } from "../generated/core.js";
import { cssColour } from "../parts/format";
import { nameInLegend } from "../picture/caption";
import { imageOf } from "../picture/export";
import { symbolOf } from "../picture/symbols";
import { drawnLayers } from "../state/layers";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { HEIGHT, WIDTH } from "./recorder";

const [LEGEND_WIDTH, WORDS_HEIGHT, MARGIN, LINE, LONG_WORD] = [230, 110, 24, 30, 130];
const FONT = "system-ui, sans-serif";

export function screenOf(hasWords: boolean): Screen {
  const [left, bottom] = hasWords ? [LEGEND_WIDTH, WORDS_HEIGHT] : [0, 0];
  return { width: WIDTH, height: HEIGHT, boldness: 1.3, room: [left, 0, WIDTH - left - MARGIN, HEIGHT - bottom] };
}

export interface Shot {
  problem: Problem;
  settings: Settings;
  view: View;
  /** Without these there is no legend either. */
  words?: string;
}

export async function paintPicture(context: CanvasRenderingContext2D, shot: Shot): Promise<void> {
  const screen = screenOf(shot.words !== undefined);
  const svg = await ask(workers.film.call("screenful", shot.problem, shot.settings, shot.view, screen));
  context.drawImage(await imageOf(new Blob([svg], { type: "image/svg+xml" })), 0, 0);
}

/** As few lines as fit, of about equal lengths. */
function linesOf(context: CanvasRenderingContext2D, words: string): string[] {
  const [whole, room] = [context.measureText(words).width, WIDTH - 4 * MARGIN];
  const longest = Math.min(room, whole / Math.ceil(whole / room) + LONG_WORD);
  const lines: string[] = [];
  for (const word of words.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width < longest) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Gives the function that paints a shot's legend and words. */
export async function captionPainter(shot: Shot): Promise<(context: CanvasRenderingContext2D) => void> {
  const { problem, settings, words } = shot;
  if (words === undefined) return () => undefined;
  const { summary } = await ask(workers.film.call("picture", problem, settings));
  const colours = new Map(summary.layers);
  const legend = [
    ...drawnLayers(summary, settings).map((like) => ({ name: nameInLegend(like), colour: colours.get(like), like })),
    ...summary.key.map((entry) => ({ ...entry, colour: cssColour(entry.colour) })),
  ];
  const ink = settings.dark ? "#fff" : "#000";
  return (context) => {
    context.save();
    Object.assign(context, { font: `24px ${FONT}`, textAlign: "center", textBaseline: "middle", fillStyle: ink });
    const lines = linesOf(context, words);
    for (const [i, line] of lines.entries()) context.fillText(line, WIDTH / 2, HEIGHT - (lines.length - i) * LINE);
    Object.assign(context, { font: `17px ${FONT}`, textAlign: "left", strokeStyle: "#8886" });
    context.translate(MARGIN, HEIGHT - WORDS_HEIGHT - legend.length * LINE);
    for (const { name, colour = ink, like } of legend) {
      const symbol = new Path2D(symbolOf(like, summary.flat, settings.look ?? "shaded"));
      context.fillStyle = colour;
      context.fill(symbol, "evenodd");
      context.stroke(symbol);
      context.fillStyle = ink;
      context.fillText(name, MARGIN, 8, LEGEND_WIDTH - 2 * MARGIN);
      context.translate(0, LINE);
    }
    context.restore();
  };
}
