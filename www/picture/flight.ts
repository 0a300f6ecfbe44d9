// Flies each cell from its place on one face to its place on another, on a canvas of its own over the picture.
import type { Place, Places } from "../generated/core.js";
import { cssColour } from "../parts/format";

export const FLIGHT_MS = 1500;
/** The share of that time by which the heaviest cell starts after the lightest. */
const STAGGER = 0.35;
/** With more cells than this, they are too small for round corners or numbers, and fly as plain rectangles. */
const MOST_DETAILED = 150;
/** How bright a cube's face is, by the axis that it lies across. */
const BRIGHTNESS = [0.84, 0.76, 1] as const;

/** The x and y of a cell's centre, and then those of its three edges. */
type Pose = number[];

interface Flyer {
  from: Pose;
  to: Pose;
  /** The CSS colour of each face. */
  colours: string[];
  weight: string;
  isDark: boolean;
  /** When it starts, as a share of the whole flight. */
  delay: number;
}

function poseOf({ at, edges }: Place): Pose {
  return [...at, ...edges.flat()];
}

/** A cell that one face lacks, as a slice does, grows from a point or shrinks to one. */
function shrunk({ at }: Place): Pose {
  return [...at, 0, 0, 0, 0, 0, 0];
}

function flyersOf(from: Places, to: Places): Flyer[] {
  const [starts, ends] = [from, to].map(({ cells }) => new Map(cells.map((cell) => [cell.residue, cell])));
  // A solid's cells come from back to front, and must be painted so.
  const inOrder = to.rounding === 0 ? [...to.cells, ...from.cells] : [...from.cells, ...to.cells];
  const cells = [...new Map(inOrder.map((cell) => [cell.residue, cell])).values()];
  const heaviest = Math.max(1, ...cells.map(({ weight }) => Number(weight) || 0));
  return cells.map((cell) => {
    const [start, end] = [starts?.get(cell.residue), ends?.get(cell.residue)];
    const { rgba } = end ?? cell;
    return {
      from: start ? poseOf(start) : shrunk(cell),
      to: end ? poseOf(end) : shrunk(cell),
      colours: BRIGHTNESS.map((brightness) => cssColour(rgba.map((channel) => brightness * channel))),
      weight: cell.weight,
      isDark: rgba[1] < 120,
      delay: (STAGGER * (Number(cell.weight) || 0)) / heaviest,
    };
  });
}

function eased(share: number): number {
  const t = Math.max(0, Math.min(1, share));
  return t * t * (3 - 2 * t);
}

export class Flight {
  readonly #context: CanvasRenderingContext2D | null;

  /** It shows the cells where they start, until {@link flyTo} moves them. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly from: Places,
    /** The canvas's pixels to one of the screen that the places are on. */
    private readonly density: number,
  ) {
    this.#context = canvas.getContext("2d");
    this.#draw(flyersOf(from, from), from, 0);
  }

  /** It ends early if its canvas is taken out of the page. */
  async flyTo(to: Places): Promise<void> {
    const [flyers, start] = [flyersOf(this.from, to), performance.now()];
    for (let share = 0; share < 1 && this.canvas.isConnected;) {
      await new Promise(requestAnimationFrame);
      share = (performance.now() - start) / FLIGHT_MS;
      this.#draw(flyers, to, share);
    }
  }

  /** Shows the cells a share of the way to other places. */
  showAt(to: Places, share: number): void {
    this.#draw(flyersOf(this.from, to), to, share);
  }

  #draw(flyers: Flyer[], to: Places, share: number): void {
    const [context, k] = [this.#context, this.density];
    if (!context) return;
    context.resetTransform();
    context.clearRect(0, 0, this.canvas.width, this.canvas.height);
    [context.textAlign, context.textBaseline, context.strokeStyle] = ["center", "middle", "#707a9088"];
    for (const flyer of flyers) {
      const t = eased((share - flyer.delay) / (1 - STAGGER));
      const pose = flyer.from.map((value, i) => k * (value + t * ((flyer.to[i] ?? 0) - value)));
      const rounding = this.from.rounding + t * (to.rounding - this.from.rounding);
      if (flyers.length <= MOST_DETAILED) drawCell(context, flyer, pose, rounding);
      else if (t === 0 || t === 1) drawCell(context, flyer, pose, undefined);
      else drawRectangle(context, flyer, pose);
    }
  }
}

/** An upright rectangle on whole pixels, which is several times as quick to paint as a cube. */
function drawRectangle(context: CanvasRenderingContext2D, { colours }: Flyer, pose: Pose): void {
  const [x = 0, y = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0] = pose;
  const [width, height] = [Math.ceil(Math.hypot(x1, x2, x3)), Math.ceil(Math.hypot(y1, y2, y3))];
  context.setTransform(1, 0, 0, 1, 0, 0);
  context.fillStyle = colours[0] ?? "";
  context.fillRect(Math.round(x - width / 2), Math.round(y - height / 2), width, height);
}

/** Draws a cube's three near faces, each as the unit square under a transform. Without `rounding` they are plain. */
function drawCell(context: CanvasRenderingContext2D, flyer: Flyer, pose: Pose, rounding: number | undefined): void {
  const [x = 0, y = 0, ...edges] = pose;
  const edge = (axis: number): [number, number] => [edges[2 * (axis % 3)] ?? 0, edges[2 * (axis % 3) + 1] ?? 0];
  let area = 0;
  for (const [axis, colour] of flyer.colours.entries()) {
    const [out, [a, b], [c, d]] = [edge(axis), edge(axis + 1), edge(axis + 2)];
    area = Math.abs(a * d - b * c);
    if (area < 1) continue;
    context.setTransform(a, b, c, d, x + out[0] / 2, y + out[1] / 2);
    context.fillStyle = colour;
    if (rounding === undefined) {
      context.fillRect(-0.5, -0.5, 1, 1);
      continue;
    }
    context.beginPath();
    context.roundRect(-0.5, -0.5, 1, 1, rounding);
    context.fill();
    context.resetTransform();
    context.stroke();
  }
  const size = Math.min(19 * devicePixelRatio, (1.2 * Math.sqrt(area)) / Math.max(2.6, flyer.weight.length));
  if (rounding === undefined || size < 8 * devicePixelRatio) return;
  context.font = `600 ${Math.round(size)}px system-ui, sans-serif`;
  context.fillStyle = flyer.isDark ? "#fff" : "#1d2530";
  context.fillText(flyer.weight, x + edge(2)[0] / 2, y + edge(2)[1] / 2);
}
