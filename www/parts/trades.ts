// A protoelbow's trade and fate, in words.
import type { DecimalTrade } from "../generated/core.js";
import { cellText, sumText, vectorText } from "./format";

/** "9 × 89 = 11 × 33 + 3 × 147". */
export function tradeText(
  { preelbow, taken }: Pick<DecimalTrade, "preelbow" | "taken">,
  coins: readonly string[],
): string {
  return `${cellText(preelbow, coins)} = ${sumText(taken, coins)}`;
}

export function fateText({ preelbow, beyond }: DecimalTrade): string {
  return beyond ? `beyond the elbow ${vectorText(beyond, 9)}` : `yields the elbow ${vectorText(preelbow, 9)}`;
}
