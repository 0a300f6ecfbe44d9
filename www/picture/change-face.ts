// Changes the face of the picture so that the eye can follow: the cells fly, or with reduced motion the picture fades.
import { effect } from "@preact/signals";
import type { PictureFace, Places } from "../generated/core.js";
import { prefersStillness } from "../state/device";
import { HOME_VIEW } from "../state/model";
import { face, latestOverview, picture, pointAt, problem, settings } from "../state/solution";
import { state, update } from "../state/store";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { size } from "./covers";
import { Flight } from "./flight";
import { isSpinning, screen } from "./stage";

const FADE_MS = 250;

/** Ends the change that is under way. */
let finishLast: (() => void) | undefined;

function places(): Promise<Places | undefined> {
  const call = workers.domain.call("places", problem.value, settings.value, state.view.value, screen.value);
  // The picture reports any failure, and the face then changes without a flight.
  return latestOverview.value ? ask(call).catch(() => undefined) : Promise.resolve(undefined);
}

/** Waits for the picture of the present state, and for the frames in which it finds its room. */
async function settled(): Promise<void> {
  do await new Promise(requestAnimationFrame);
  while (picture.latestOutcome.value.status === "busy");
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

function fade(elements: Iterable<Element>, from: number, to: number): Animation[] {
  return [...elements].map((element) =>
    element.animate({ opacity: [from, to] }, { duration: FADE_MS, fill: "forwards" }),
  );
}

/** `set` puts the new face in the state. */
export async function changeFace(next: PictureFace, set: () => void): Promise<void> {
  finishLast?.();
  const layer = document.querySelector(".flights");
  if (next === face.value || !layer) return set();
  const [coins, live] = [problem.value, document.querySelectorAll(".stage > canvas, .overlay, .fallback")];
  const { width, height, density } = size.value;
  const canvas = Object.assign(document.createElement("canvas"), { className: "flight", ariaHidden: "true" });
  [canvas.width, canvas.height] = [width * density, height * density];
  let [isOver, fadingOut] = [false, [] as Animation[]];
  const finish = (): void => {
    if (isOver) return;
    isOver = true;
    for (const animation of fadingOut) animation.cancel();
    for (const animation of fade(live, 0, 1)) animation.onfinish = () => animation.cancel();
    for (const animation of fade([canvas], 1, 0)) animation.onfinish = () => canvas.remove();
  };
  finishLast = finish;

  const from = prefersStillness() ? undefined : await places();
  if (isOver) return;
  const flight = from?.cells.length ? new Flight(layer.appendChild(canvas), from, density) : undefined;
  fadingOut = fade(live, flight ? 0 : 1, 0);
  pointAt(undefined);
  isSpinning.value = false;
  set();
  update({ view: { ...state.view.value, zoom: 1, pan: HOME_VIEW.pan } });
  // The cells in flight belong to these coins and this face.
  const stopWatching = effect(() => {
    if (problem.value !== coins || face.value !== next) finish();
  });
  await settled();
  const to = flight && !isOver ? await places() : undefined;
  if (to?.cells.length && !isOver) await flight?.flyTo(to);
  stopWatching();
  finish();
}
