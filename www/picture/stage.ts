// The canvas and its Rust viewer. It draws a frame only when something has changed.
import { computed, effect, signal } from "@preact/signals";
import { Viewer, type Annotations, type Problem, type Screen, type Summary } from "../generated/core.js";
import { prefersStillness } from "../parts/motion";
import { detail, picture, problem } from "../state/solution";
import { state } from "../state/store";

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
};

const size = signal({ width: 800, height: 600, density: 1 });
export const screen = computed<Screen>(() => ({
  width: size.value.width,
  height: size.value.height,
  boldness: state.projector.value ? 1.6 : 1,
}));

/** That of the scene on show, which stays while the next is on its way. */
export const summary = signal<Summary>();
export const annotations = signal<Annotations>(NO_ANNOTATIONS);
/** Around what is pointed at: x, y and radius. */
export const ring = signal<[number, number, number]>();
export const hasWebGl = signal(true);
export const isSpinning = signal(false);

let viewer: Viewer | undefined;

/** The viewer, looking as the state now says. */
export function currentViewer(): Viewer | undefined {
  viewer?.look(state.view.peek(), screen.peek());
  return viewer;
}

export function drag(x: number, y: number, slides: boolean): void {
  isSpinning.value = false;
  state.view.value = currentViewer()?.drag(x, y, slides) ?? state.view.value;
}

/** About a pixel, or about the middle. */
export function zoom(factor: number, x = size.peek().width / 2, y = size.peek().height / 2): void {
  state.view.value = currentViewer()?.zoom(factor, x, y) ?? state.view.value;
}

function followSize(canvas: HTMLCanvasElement): void {
  const measure = (): void => {
    const { width, height } = canvas.getBoundingClientRect();
    if (width > 0 && height > 0) size.value = { width, height, density: devicePixelRatio };
  };
  // A move to another screen changes the density and not the size.
  const followDensity = (): void => {
    measure();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followDensity, { once: true });
  };
  followDensity();
  new ResizeObserver(measure).observe(canvas);
}

/** Starts drawing, once the wasm has loaded. The canvas lasts as long as the page. */
export function mount(canvas: HTMLCanvasElement): void {
  followSize(canvas);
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
    annotations.value = stage.draw(canvas);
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
  let shown: Problem | undefined;
  effect(() => {
    if (!picture.result) return;
    const next = problem.peek();
    const isNextMember = shown?.text === next.text && shown.n !== next.n;
    stage.show(picture.result.scene, isNextMember && !prefersStillness());
    [shown, lastFrame] = [next, performance.now()];
    summary.value = picture.result.summary;
  });
  effect(() => {
    void [state.view.value, screen.value, size.value, summary.value, detail.result, isSpinning.value];
    redraw();
  });
}
