// The bare address shows its answer and a still picture while the solver is downloaded. The build records them.
import { batch, signal } from "@preact/signals";
import type { Framing, Screen, Summary } from "../generated/core.js";
import { recording, type Recording } from "../worker/recorded";

/** The picture as SVG in each theme, without its rulers and callout, whose type would not scale. */
export interface Still {
  light: string;
  dark: string;
  /** The screen that it was drawn for, and its framing there. */
  screen: Screen;
  framing: Framing;
  /** The summary of the live picture. */
  summary: Summary;
}

export interface FirstView {
  recording: Recording;
  still: Still;
}

export const firstStill = signal<Still>();

export async function loadFirstView(): Promise<void> {
  // Without it, the page waits for the solver as it does for any other coins.
  const view = (await import("virtual:first-view").catch(() => undefined))?.default;
  batch(() => ([recording.value, firstStill.value] = [view?.recording, view?.still]));
}
