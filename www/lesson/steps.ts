// The steps of the lesson, in the order that a class takes them.
import type { Presets } from "../state/link";
import type { Step } from "./step";
import { columns, firstInEachColumn } from "./steps/columns";
import { lightestFirst, shape, tableOfSums } from "./steps/construction";
import { formula, lastGap, paying, twoCoins } from "./steps/gaps";
import { corners, elbows, tiling } from "./steps/outline";
import { fourthCoin, hundredDigits, solidConstruction, staircase } from "./steps/solids";

export const STEPS: readonly Step[] = [
  paying,
  lastGap,
  twoCoins,
  formula,
  columns,
  firstInEachColumn,
  tableOfSums,
  lightestFirst,
  shape,
  elbows,
  tiling,
  corners,
  fourthCoin,
  solidConstruction,
  staircase,
  hundredDigits,
];

export function stepOfLink(link: number | undefined): Step | undefined {
  return STEPS.find((step) => step.link === link);
}

/** A link to a step sets up its coins and picture. A frame has no lesson, so it shows the finished domain. */
export const lessonPresets: Presets = ({ lesson, reveal, embed }) => {
  const step = stepOfLink(lesson);
  if (!step) return {};
  return { ...step.picture, basis: step.coins, ...(reveal && step.revealed), ...(embed && { build: undefined }) };
};
