// One sentence under the picture, which says what a cell is.
import type { JSX } from "preact";
import { kindsText } from "../parts/format";
import { entries, overview, settings } from "../state/solution";
import { staging } from "../state/staging";
import { state } from "../state/store";
import { summary } from "./stage";

/** With a first coin of more digits than this, single cells are too small to see. */
const MOST_DIGITS = 6;

function sentence([a = "", ...others]: string[]): string {
  const cell = others.length > 2 ? "cube" : "square";
  const [each, divisor] = a.length > MOST_DIGITS ? [`Each tiny ${cell}`, "the first coin"] : [`Each ${cell}`, a];
  if (others.length <= 3)
    return `${each} is a handful of ${kindsText(others)}, and weighs their total: for each remainder after dividing by ${divisor}, only the lightest is drawn.`;
  const onAxes = (summary.value?.axes ?? []).map((axis) => others[axis] ?? "");
  const counted = kindsText(onAxes, "three kinds of coins");
  return `${each} is a handful of coins, and weighs their total. The axes count its ${counted}, and the slice's label the others. For each remainder after dividing by ${divisor}, only the lightest is drawn.`;
}

export function CellMeaning(): JSX.Element | null {
  const { activity, layers } = settings.value;
  if (activity || staging.value.ownsControls || state.embed.value) return null;
  const basis = overview.value && layers.includes("domain") ? entries.result : undefined;
  return <p class="cell-meaning">{basis && basis.length > 1 && sentence(basis)}</p>;
}
