// Measures the canvas, and the words and controls that lie on it.
import { signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Framing } from "../generated/core.js";
import { bestRoom, type Box, type Cover } from "./room";

export const size = signal({ width: 800, height: 600, density: 1 });
const covers = signal<Cover[]>([]);

let canvas: HTMLCanvasElement | undefined;
/** Each element that lies on the canvas, and whether it may reach into the picture's empty corner. */
const elements = new Map<Element, boolean>();

function measure(): void {
  const stage = canvas?.getBoundingClientRect();
  if (!stage?.width || !stage.height) return;
  const found: Cover[] = [];
  for (const [element, mayEnterCorner] of elements) {
    const { x, y, width, height } = element.getBoundingClientRect();
    const [left, top] = [x - stage.x, y - stage.y];
    const isOnStage = width > 0 && height > 1 && left < stage.width && top < stage.height;
    if (isOnStage) found.push({ left, top, right: left + width, bottom: top + height, mayEnterCorner });
  }
  const measured = { width: stage.width, height: stage.height, density: devicePixelRatio };
  if (JSON.stringify(measured) !== JSON.stringify(size.peek())) size.value = measured;
  if (JSON.stringify(found) !== JSON.stringify(covers.peek())) covers.value = found;
}

const observer = new ResizeObserver(measure);

/** The canvas lasts as long as the page. */
export function followSize(element: HTMLCanvasElement): void {
  canvas = element;
  // A move to another screen changes the density and not the size.
  const followDensity = (): void => {
    measure();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followDensity, { once: true });
  };
  followDensity();
  observer.observe(element);
}

/** The ref of an element that the picture is to keep clear of. */
export function useCover<T extends Element>({ mayEnterCorner = false, isIgnored = false } = {}): RefObject<T | null> {
  const ref = useRef<T>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || isIgnored) return undefined;
    elements.set(element, mayEnterCorner);
    observer.observe(element);
    return () => {
      elements.delete(element);
      observer.unobserve(element);
      measure();
    };
  }, [mayEnterCorner, isIgnored]);
  return ref;
}

export function roomFor(framing: Framing): Box {
  return bestRoom({ left: 0, top: 0, right: size.value.width, bottom: size.value.height }, covers.value, framing);
}

/** The style that puts an element in a box of the stage. */
export function placedIn({ left, top, right, bottom }: Box): Record<string, string> {
  return { left: `${left}px`, top: `${top}px`, width: `${right - left}px`, height: `${bottom - top}px` };
}
