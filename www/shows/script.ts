// What a show is made of. The page plays a script, and a film records one.
import type { Overview, PictureFace, Problem, Settings } from "../generated/core.js";

export const CAPTION_MS = 4200;
/** How much of that a caption's picture takes to move. */
export const MOVEMENT_MS = 2400;

export interface Caption {
  words: string;
  face?: PictureFace;
  /** What differs from the plain picture. A function gives that for a share of a movement. */
  settings: Partial<Settings> | ((share: number) => Partial<Settings>);
}

/** The coins that a show is about. */
export interface Subject {
  problem: Problem;
  coins: string[];
  overview: Overview;
}

export interface Script {
  title: string;
  /** Whether the show can be followed with these coins. */
  suits: (subject: Subject) => boolean;
  /** The small coins to use where it cannot. */
  fallbackCoins: (count: number) => string;
  captions: (subject: Subject) => Caption[] | Promise<Caption[]>;
}

export function settingsAt({ settings }: Caption, share: number): Partial<Settings> {
  return typeof settings === "function" ? settings(share) : settings;
}

/** The coins of the paper's Figure 1, or for more than three those of its Figure 7. */
export function coinsOfFigures(count: number): string {
  return count <= 3 ? "33, 89, 147" : "50, 69, 89, 103";
}
