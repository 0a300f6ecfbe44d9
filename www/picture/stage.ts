// The canvas and its Rust viewer. It draws a frame only when something has changed.
import { batch, computed, effect, signal } from "@preact/signals";
import {
  Viewer,
  type Annotations,
  type Framing,
  type Problem,
  type Screen,
  type Summary,
  type View,
} from "../generated/core.js";
import { beingTyped } from "../parts/typing";
import { prefersStillness } from "../state/device";
import { firstStill } from "../state/first-view";
import { DEFAULTS } from "../state/model";
import { comparison, detail, mainJobs, picture, problem, settings } from "../state/solution";
import { state } from "../state/store";
import { roomFor, size } from "./covers";
import type { Box } from "./room";

const SPIN_DEGREES_PER_MS = 0.012;
/** A movement takes no more time than this from one frame, as the first frame after a rest would give it. */
const LONGEST_FRAME_MS = 100;

export const NO_ANNOTATIONS: Annotations = {
  texts: [],
  strokes: [],
  slashes: [],
  arrow: [],
  borders: [],
  markedBorder: [],
  targets: [],
  callouts: [],
};

const boldness = computed(() => (state.projector.value ? 1.6 : 1));

/** The summary of the scene in the viewer. It stays while the next is on its way, and is dropped if there will be none. */
const liveSummary = signal<Summary>();
const liveProblem = signal<Problem>();
effect(() => {
  const isTyping = beingTyped.value === state.basis || beingTyped.value === state.n;
  const isSolving = [...mainJobs, comparison].some((job) => job.outcome.value.status === "busy");
  if (!picture.result && !isTyping && !isSolving) liveSummary.value = undefined;
});
export const isLive = computed(() => liveSummary.value !== undefined);

/** The picture that the build has drawn. It stands in for the first live one, while it is true of the state. */
export const still = computed(() => {
  if (!firstStill.value || state.basis.value !== DEFAULTS.basis) return undefined;
  const { layers, face, look } = settings.value;
  const isPlain = face === DEFAULTS.face && look === DEFAULTS.look && layers.join() === DEFAULTS.layers.join();
  return isPlain && !state.mark.value && !state.compare.value ? firstStill.value : undefined;
});
export const summary = computed(() => liveSummary.value ?? still.value?.summary);

/** The picture on the stage is that of earlier coins. */
export const isOutdated = computed(() => !picture.result && !still.value && liveProblem.value !== problem.value);

/** The framing of the picture on the stage, with its margins in the screen's pixels. */
export const framing = computed(() => {
  const found = summary.value?.framing;
  if (!found) return undefined;
  const [left, top, right, bottom] = found.margins;
  const k = boldness.value;
  return { ...found, margins: [k * left, k * top, k * right, k * bottom] } satisfies Framing;
});

/** An outdated picture keeps its room, so that it does not move as the answer comes and goes. */
export const room = signal<Box>();
effect(() => {
  if (framing.value && !isOutdated.value) room.value = roomFor(framing.value);
});

export const screen = computed<Screen>(() => {
  const { width, height } = size.value;
  const { left = 0, top = 0, right = width, bottom = height } = room.value ?? {};
  return { width, height, boldness: boldness.value, room: [left, top, right - left, bottom - top] };
});

export const annotations = signal<Annotations>(NO_ANNOTATIONS);
/** Around what is pointed at: x, y and radius. */
export const ring = signal<[number, number, number]>();
export const hasWebGl = signal(true);
export const isSpinning = signal(false);

let viewer: Viewer | undefined;

/** While a pointer holds the picture its view is kept here, so that a move costs a frame and wakes nothing else. */
const heldView = signal<View>();
let isHeld = false;
const view = computed(() => heldView.value ?? state.view.value);

/** The viewer, looking as the page now says. */
export function currentViewer(): Viewer | undefined {
  viewer?.look(view.peek(), screen.peek());
  return viewer;
}

function moveTo(next: View | undefined): void {
  // Without WebGL a worker draws the picture, from the state.
  const target = isHeld && hasWebGl.value ? heldView : state.view;
  if (next) target.value = next;
}

export function hold(): void {
  isHeld = true;
}

export function release(): void {
  isHeld = false;
  batch(() => {
    moveTo(heldView.value);
    heldView.value = undefined;
  });
}

export function drag(x: number, y: number, slides: boolean): void {
  isSpinning.value = false;
  moveTo(currentViewer()?.drag(x, y, slides));
}

/** About a pixel, or about the middle of the room. */
export function zoom(factor: number, about?: [x: number, y: number]): void {
  const { left = 0, top = 0, right = 0, bottom = 0 } = room.peek() ?? {};
  const [x, y] = about ?? [(left + right) / 2, (top + bottom) / 2];
  moveTo(currentViewer()?.zoom(factor, x, y));
}

/** Starts drawing, once the wasm has loaded. The canvas lasts as long as the page. */
export function mount(canvas: HTMLCanvasElement): void {
  const stage = (viewer = new Viewer(state.view.peek(), screen.peek()));
  const gl = canvas.getContext("webgl2", { alpha: false, antialias: true, preserveDrawingBuffer: true });
  let [frame, lastFrame] = [0, 0];

  const draw = (now: number): void => {
    frame = 0;
    const { width, height, density } = size.value;
    const [across, down] = [Math.round(width * density), Math.round(height * density)];
    if (canvas.width !== across) canvas.width = across;
    if (canvas.height !== down) canvas.height = down;
    // The event that tells of a lost context can come after a frame.
    if (gl?.isContextLost()) stage.attach();
    const elapsed = Math.max(0, Math.min(now - lastFrame, LONGEST_FRAME_MS));
    if (stage.glide(elapsed)) redraw();
    currentViewer();
    annotations.value = isLive.value ? stage.draw(canvas) : NO_ANNOTATIONS;
    const position = detail.result?.position;
    ring.value = position && stage.locate(...position);
    if (isSpinning.value && !summary.value?.flat) {
      const yaw = (state.view.value.yaw + SPIN_DEGREES_PER_MS * elapsed) % 360;
      state.view.value = { ...state.view.value, yaw };
    }
    lastFrame = now;
  };
  const redraw = (): void => void (frame ||= requestAnimationFrame(draw));
  const attach = (): void => {
    try {
      hasWebGl.value = gl !== null && !gl.isContextLost();
      stage.attach(hasWebGl.value ? gl : undefined);
    } catch {
      hasWebGl.value = false;
    }
    redraw();
  };

  attach();
  canvas.addEventListener("webglcontextrestored", attach);
  canvas.addEventListener("webglcontextlost", (event) => {
    // Without this the browser never gives the context back.
    event.preventDefault();
    attach();
  });
  effect(() => {
    if (!picture.result) return;
    const [shown, next] = [liveProblem.peek(), problem.peek()];
    const isNextMember = shown?.text === next.text && shown.n !== next.n;
    stage.show(picture.result.scene, isNextMember && !prefersStillness());
    [liveProblem.value, lastFrame] = [next, performance.now()];
    [liveSummary.value, firstStill.value] = [picture.result.summary, undefined];
  });
  effect(() => {
    void [view.value, screen.value, size.value, summary.value, detail.result, isSpinning.value];
    redraw();
  });
}
