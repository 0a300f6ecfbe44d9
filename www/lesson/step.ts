// What a step of the lesson is made of.
import type { JSX } from "preact";
import type { Attempt, Facts, Grid, Needed } from "../generated/core.js";
import type { Marking } from "../parts/grid";
import type { State } from "../state/model";
import type { Staging } from "../state/staging";

export interface Step {
  /** The value of `lesson` in a link. It never changes, wherever the step moves to. */
  link: number;
  title: string;
  /** A class that is short of time can leave it out. */
  isOptional?: true;
  /** The step's usual coins. Where the class types others, those serve every step with the same usual coins. */
  coins: string;
  /** The usual coins of an earlier step, whose replacements serve here too unless this step has its own. */
  buildsOn?: string;
  /** The state of the picture at the start, and what the reveal changes in it. */
  picture: Partial<State>;
  revealed?: Pick<Partial<State>, "build" | "view">;
  /** Throws `Unsuited` for coins that the step cannot use. */
  script(known: Known): Script;
}

/** The solver's facts about the coins in the field, and how far the class has got. */
export interface Known extends Facts {
  coins: string[];
  /** The first coin, whose remainders are taken. */
  a: string;
  g: string;
  elbowCount: number;
  isRevealed: boolean;
  /** From 0 to 1, as the reveal plays. */
  progress: number;
  /** The amounts that the class has made or asked about. */
  tried: ReadonlySet<number>;
  /** The cells that have been given as answers in this step, in order. */
  triedCells: readonly number[][];
  /** The pairs of coins that the class has solved, each with its last gap. */
  pairs: readonly PairRow[];
}

export type PairRow = readonly [a: number, b: number, g: number];

/** A step as it reads for some coins. */
export interface Script {
  words: JSX.Element;
  question: string;
  task: Task;
  answer: JSX.Element;
  /** The things to work with. Each is on show if it is given. */
  grid?: { grid: Grid; marking: Marking | "construction"; headed?: boolean } | undefined;
  tray?: { note?: string | undefined };
  pairs?: { rows: readonly PairRow[]; examples?: readonly PairRow[]; another?: string | undefined };
  picture?: Partial<Pick<Staging, "activity" | "moreLayers" | "explainedSum" | "tags">>;
}

/** How an answer is given, and what the solver is asked in order to check it. */
export type Task =
  /** With `onGrid`, a tap on the grid is an answer too. */
  | { kind: "number"; check: (text: string) => Attempt; onGrid?: boolean }
  /** With `byPurse`, reaching that total chooses the option that names it. */
  | { kind: "choice"; options: Option[]; byPurse?: number | undefined }
  | { kind: "cell"; check: (cell: number[]) => Attempt }
  /** The construction checks each of its own moves, and the task is done when it ends. */
  | { kind: "construction" };

export type Option = [label: string, check: Attempt];

/** Why some coins do not suit a step, perhaps with coins close to them that do. */
export class Unsuited extends Error {
  constructor(
    reason: string,
    readonly offer?: { label: string; coins: string },
  ) {
    super(reason);
  }
}

/** A fact that the step cannot do without. */
export function need<T>(fact: Needed<T>): T {
  if ("Err" in fact) throw new Unsuited(fact.Err);
  return fact.Ok;
}

/** A fact that the step uses if there is one. */
export function optional<T>(fact: Needed<T>): T | undefined {
  return "Ok" in fact ? fact.Ok : undefined;
}

export function needCoins({ coins, g }: Known, least: number, most: number): void {
  const wanted = least === most ? `exactly ${least}` : `from ${least} to ${most}`;
  if (coins.length < least || coins.length > most) {
    throw new Unsuited(
      `This step needs ${wanted} coins, and there ${coins.length === 1 ? "is" : "are"} ${coins.length}.`,
    );
  }
  if (g === "-1") throw new Unsuited("With a coin of 1 every amount can be made, so there is no gap to find.");
}
