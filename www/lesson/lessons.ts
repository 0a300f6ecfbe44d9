// The four lessons, each with its steps in order.
import type { Presets } from "../state/link";
import { PLAIN_PICTURE, type State } from "../state/model";
import type { Lesson, Step } from "./step";
import { columns, firstInEachColumn } from "./steps/columns";
import { lightestFirst, shape, tableOfSums } from "./steps/construction";
import { STAGES_OF_CUTTING } from "./steps/cuts";
import { elbows, elbowTrade, whyAnL } from "./steps/elbows";
import { fold, foldOfThree } from "./steps/fold";
import { formula, lastGap, paying, twoCoins } from "./steps/gaps";
import { baseCases, induction } from "./steps/induction";
import { STAGES_OF_THE_LATTICE } from "./steps/lattice";
import { line } from "./steps/line";
import { dropping, noSharing } from "./steps/multiples";
import { corners, tiling } from "./steps/outline";
import { proofs } from "./steps/proofs";
import { fourthCoin, hundredDigits, solidConstruction, staircase } from "./steps/solids";

/** The algorithm of §7. The Algorithm tab shows these too, with their answers and without their questions. */
export const STAGES = [...STAGES_OF_THE_LATTICE, ...STAGES_OF_CUTTING];

export const LESSONS: readonly Lesson[] = [
  {
    title: "The last gap",
    level: "From age 11",
    steps: [paying, lastGap, columns, firstInEachColumn, baseCases, induction],
    findings: [
      "An amount that can be made settles all those further down its column.",
      "So one unbroken run, as long as the first coin, settles every later amount. That is a proof by induction.",
      "The gap just before the first such run is the last gap.",
    ],
    aim: "The class finds the last gap of some coins, and proves that no later amount is a gap. It needs only addition and remainders.",
    sheet: "last gap",
  },
  {
    title: "Two coins",
    level: "From age 14, and first-year university",
    steps: [twoCoins, formula, dropping, noSharing, line, fold, foldOfThree, proofs],
    findings: [
      "If a and b share no factor, then 0, b, 2b, …, (a − 1)b all leave different remainders after ÷ a.",
      "So the last column to fill is reached at (a − 1)b, and the last gap is ab − a − b.",
      "The fold pairs each gap with an amount that can be made, so there are (a − 1)(b − 1)/2 gaps.",
    ],
    aim: "The class guesses Sylvester's two formulas and proves them. It needs remainders, coordinates and some algebra. One fact is taken as known: if a divides d × b and shares no factor with b, then a divides d.",
    sheet: "two coins",
  },
  {
    title: "The staircase",
    level: "From age 14",
    steps: [tableOfSums, lightestFirst, shape, elbows, elbowTrade, whyAnL, corners, tiling, fourthCoin],
    extras: [solidConstruction, staircase, hundredDigits],
    findings: [
      "In the table of sums, one cell stays for each remainder, and none with that remainder is lighter.",
      "Every cell below or to the left of one that stays also stays, so elbows cut the shape out.",
      "With three coins at most one elbow is off the axes, so the shape is an L or a rectangle.",
      "Its heaviest corner, less the first coin, is the last gap.",
    ],
    aim: "The class builds the domain of three coins, explains why it is always an L or a rectangle, and reads the last gap from a corner. The hardest steps are the fifth and the sixth.",
    sheet: "staircase",
  },
  {
    title: "The algorithm",
    level: "University",
    steps: STAGES,
    findings: [
      "A lattice vector of positive weight is a trade. It puts its positive part, and all beyond that, outside the domain.",
      "A reduced basis and a bounding box make it practical to list enough of those vectors.",
      "The minimal positive parts are the elbows, the elbows give the corners, and the heaviest corner gives g.",
      "No stage visits the cells, so the work depends on the number of protoelbows, and hardly on the length of the coins.",
    ],
    aim: "The class follows the algorithm of §7 of the paper, and predicts a piece of each stage. It needs vectors and congruences.",
    sheet: "algorithm",
  },
];

export function minutesOf({ steps }: Lesson): number {
  return steps.reduce((sum, { advice }) => sum + advice.minutes, 0);
}

export function allStepsOf({ steps, extras = [] }: Lesson): readonly Step[] {
  return [...steps, ...extras];
}

export function lessonOf(step: Step | undefined): Lesson | undefined {
  return step && LESSONS.find((lesson) => allStepsOf(lesson).includes(step));
}

export function stepOfLink(link: number | undefined): Step | undefined {
  return LESSONS.flatMap(allStepsOf).find((step) => step.link === link);
}

/** The picture of a stage in the Algorithm tab. It leaves the basis and the view as they are. */
export function pictureInTab({ picture, revealed }: Step): Partial<State> {
  const layers = revealed?.layers ?? picture.layers;
  return { layers, face: PLAIN_PICTURE.face, sweep: undefined, build: undefined };
}

/** What undoes the changes that a step's reveal makes to the picture. */
export function beforeReveal(link: number): Partial<State> {
  const { picture = {}, revealed = {} } = stepOfLink(link) ?? {};
  return Object.fromEntries(Object.entries(picture).filter(([key]) => key in revealed));
}

/** A link to a step sets up its coins and picture. A frame has no lesson, so it shows the finished domain. */
export const lessonPresets: Presets = ({ lesson, step: stageNumber = 0, reveal, embed }) => {
  const [step, stage] = [stepOfLink(lesson), STAGES[stageNumber - 1]];
  if (!step) return stage ? pictureInTab(stage) : {};
  return { ...step.picture, basis: step.coins, ...(reveal && step.revealed), ...(embed && { build: undefined }) };
};
