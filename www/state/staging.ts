// What a guide, such as the lesson, asks of the rest of the page. The page follows this and does not know who asks.
import { signal } from "@preact/signals";
import type { Activity, Layer, View } from "../generated/core.js";
import type { State } from "./model";

export interface Staging {
  /** The answer is held back until the state says that it is revealed. */
  asksFirst: boolean;
  /** The guide has words and controls of its own, in place of the answer and the tabs. */
  ownsControls: boolean;
  /** The classes of `main`, which tell the style sheet what parts the guide has on show. */
  layoutClasses?: string;
  /** Drawn as well as those that the state has. */
  moreLayers: readonly Layer[];
  /** In place of the construction that the state has. */
  activity?: Activity;
  /** In place of the basis that the state compares with. */
  compare?: string;
  /** The sum that the finished construction explains, until another is asked about. */
  explainedSum?: number;
  /** Words to print on some of the cells that can be chosen, by their joined coordinates. */
  tags?: Record<string, string>;
  /** Hears of a cell that is chosen in the picture. */
  onCell?: (cell: number[]) => void;
  /** In the construction, picking the next cell only marks it, and its fate is a second question. */
  asksFate?: boolean;
  /** Where the view is reset to. */
  homeView?: View;
  /** What a new basis sets as well. */
  freshStart?: Partial<State>;
}

export const FREE_PLAY: Staging = { asksFirst: false, ownsControls: false, moreLayers: [] };

export const staging = signal(FREE_PLAY);
