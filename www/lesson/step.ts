// What a lesson and its steps are made of. A step's script is a pure function of the solver's facts, and judges its own answers.
import type { JSX } from "preact";
import type { DecimalTrade, Facts, Grid, Needed, Workings } from "../generated/core.js";
import { listText } from "../parts/format";
import type { Marking } from "../parts/grid";
import type { State } from "../state/model";
import type { Staging } from "../state/staging";
import { RIGHT, wrong, type Verdict } from "../state/verdict";
import type { SheetKind } from "../worksheet/questions";

export interface Lesson {
  title: string;
  /** Who it is for. */
  level: string;
  steps: readonly Step[];
  /** Steps for a class that has time left over. They follow the summary. */
  extras?: readonly Step[];
  /** What the class can state and justify at the end. */
  findings: readonly string[];
  /** For the teacher alone, as is each step's `advice`. */
  aim: string;
  sheet: SheetKind;
}

export interface Step {
  /** The value of `lesson` in a link. It never changes, wherever the step moves to. */
  link: number;
  title: string;
  /** For the teacher: the minutes to allow, what to say, and the usual mistake. */
  advice: { minutes: number; say: string; mistake: string };
  /** The step's usual coins. Where the class types others, those serve the later steps of the lesson too. */
  coins: string;
  /** Its usual coins are its point, so it does not take over those of earlier steps. */
  keepsItsCoins?: true;
  /** It needs the workings of the algorithm. */
  isStage?: true;
  /** The state of the picture at the start, and what the reveal changes in it. Only these switch layers on. The table of sums
   * leaves out those that it cannot draw, and so does the legend, but a frame has no table and shows them. */
  picture: Partial<State>;
  revealed?: Pick<Partial<State>, "layers" | "build" | "view">;
  /** Its picture follows `progress` as the reveal plays. */
  isAnimated?: true;
  /** Throws `Unsuited` for coins that the step cannot use. */
  script(known: Known): Script;
}

/** The solver's facts about the coins in the field, and how far the class has got. */
export interface Known extends Facts {
  coins: string[];
  /** The first coin, whose remainders are taken. */
  a: string;
  g: string;
  elbowCount: string;
  isRevealed: boolean;
  /** From 0 to 1, as the reveal plays. */
  progress: number;
  /** Where the class has put the step's slider, if it has moved it. */
  position: number | undefined;
  workings: Workings | undefined;
  /** The amounts that the class has made or asked about. */
  tried: ReadonlySet<number>;
  /** The points that have been chosen in this step's picture, in order, before the reveal or after it. */
  picked: readonly string[][];
  /** In the construction: the moves made so far, and whether the next cell is marked and waits for its fate. */
  taken: number;
  isNextMarked: boolean;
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
  /** A trade that the words or the answer speak of, to be drawn as coins. */
  trade?: Pick<DecimalTrade, "preelbow" | "taken">;
  /** For a stage of the algorithm, its table and pseudocode. */
  working?: JSX.Element;
  /** The things to work with, in a step that has no picture. Each is on show if it is given. */
  grid?: { grid: Grid; marking: Marking; headed?: boolean; ringed?: number };
  tray?: { note?: string };
  pairs?: { rows: readonly PairRow[]; examples?: readonly PairRow[]; another?: string };
  /** A figure, a table or a proof. */
  board?: { label: string; content: JSX.Element };
  /** With `next`, a button of that name moves it on by one. */
  slider?: { label: string; value: number; max: number; shown: string; next?: string };
  /** A button that turns the board to its other state, `position` 0 or 1. It is named for what it does in each. */
  toggle?: { isOn: boolean; names: [turnOn: string, turnOff: string] };
  /** The picture, which fills the stage. A step without one uses the bench. */
  picture?: Pick<Staging, "activity" | "sketch" | "face" | "compare" | "showsWeights" | "tags">;
}

/** A task whose answer is one whole number. `evidence` says what is wrong with any other. */
export function numberTask(expected: number, evidence: (guess: number) => string): Task & { kind: "number" } {
  return { kind: "number", check: (guess) => (guess === expected ? RIGHT : wrong(evidence(guess))) };
}

export function choiceTask(options: Option[]): Task {
  return { kind: "choice", options };
}

/** How an answer is given, and how it is judged. */
export type Task =
  /** With `byTap`, a tap on an amount of the grid or the picture is an answer too. */
  | { kind: "number"; check: (guess: number) => Verdict; byTap?: boolean }
  /** With `byPurse`, reaching that total chooses the option that names it. */
  | { kind: "choice"; options: Option[]; byPurse?: number }
  | { kind: "cell"; check: (cell: number[]) => Verdict }
  /** The construction judges each of its own moves, and the task is done when it ends. */
  | { kind: "construction" };

/** An option with a point, `at`, is tapped in the picture if it fits there, and is otherwise a button. */
export type Option = [label: string, verdict: Verdict, at?: string[]];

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

/** Offers to add a coin, where the class has one fewer than a step needs. */
export function needOneMoreCoin({ coins, hunt }: Known, wanted: number): void {
  const suggested = coins.length === wanted - 1 ? optional(hunt)?.newCoin : undefined;
  if (suggested === undefined) return;
  const offer = { label: `Add a coin of ${suggested}`, coins: [...coins, suggested].join(", ") };
  throw new Unsuited(`This step adds one more coin to ${listText(coins)}.`, offer);
}
