// Draws the gallery's pictures with the page's own SVG export, when the site is built.
import type { List, Screen, WorkerApi } from "../www/generated/core.js";
import { GALLERY, type Example } from "../www/state/examples";
import { DEFAULTS, settingsOf } from "../www/state/model";
import { answerIn, newWorkerApi } from "./worker.mjs";

const CARD: Screen = { width: 330, height: 260, boldness: 0.75 };
const LISTS: List[] = ["corners", "protoelbows"];

function draw(api: WorkerApi, { preset }: Example, dark: boolean): string {
  const state = { ...DEFAULTS, ...preset };
  const problem = { text: state.basis, n: state.n || undefined };
  // A card is too small for rulers, captions and numbers.
  const layers = state.layers.filter((layer) => layer !== "axes");
  const hidden = { hidesCaptions: true, hidesWeights: state.face === "staircase" };
  const settings = { ...settingsOf({ ...state, layers }), dark, ...hidden };
  const lists = LISTS.filter((list) => layers.includes(list));
  answerIn(api.overview([problem, lists]));
  const file = api.file([problem, "svg", settings, state.view, CARD, { sentences: [], legend: [] }]);
  return new TextDecoder().decode(answerIn(file));
}

/** The text of the module `virtual:gallery-pictures`. */
export default function galleryModule(): string {
  const api = newWorkerApi();
  const examples = GALLERY.flatMap(([, section]) => section);
  const pictures = (dark: boolean): string =>
    JSON.stringify(Object.fromEntries(examples.map((example) => [example.name, draw(api, example, dark)])));
  return `export const light = ${pictures(false)};\nexport const dark = ${pictures(true)};\n`;
}
