// What a guide, such as the lesson, asks of the rest of the page. The page follows this and does not know who asks.
// It has no say in the layers: those are always the state's, which the legend shows.
import { signal } from "@preact/signals";
import type { Activity, Item, PictureFace, Sketch, View } from "../generated/core.js";
import type { State } from "./model";

export interface Staging {
  /** The answer is held back until the state says that it is revealed. */
  asksFirst: boolean;
  /** The guide has words and controls of its own, in place of the answer and the tabs. */
  ownsControls: boolean;
  /** The classes of `main`, which tell the style sheet what parts the guide has on show. */
  layoutClasses?: string;
  /** In place of the construction that the state has. */
  activity?: Activity;
  sketch?: Sketch;
  /** In place of the state's face, and of the basis that it compares with. */
  face?: PictureFace;
  compare?: string;
  /** The cells show their weights even while the answer is held back. */
  showsWeights?: boolean;
  /** Words to print by some of the points that can be chosen, by their joined coordinates. */
  tags?: Record<string, string>;
  /** The points that can be chosen are the options of a question, and so are ringed. */
  hasOptions?: boolean;
  /** Hears of such a point being chosen, and of anything else that is tapped in the picture. */
  onPoint?: (point: string[]) => void;
  onItem?: (item: Item) => void;
  /** In the construction, picking the next cell only marks it, and its fate is a second question. */
  asksFate?: boolean;
  /** Where the view is reset to. */
  homeView?: View;
  /** What a new basis sets as well. */
  freshStart?: Partial<State>;
}

export const FREE_PLAY: Staging = { asksFirst: false, ownsControls: false };

export const staging = signal(FREE_PLAY);
