// Ready-made states.
import type { Layer } from "../generated/core.js";
import { PLAIN_PICTURE, type State } from "./model";

/** A plain picture of these layers, with its axes. */
export function showing(layers: Layer[], more?: Partial<State>): Partial<State> {
  return { ...PLAIN_PICTURE, layers: [...layers, "axes"], ...more };
}
