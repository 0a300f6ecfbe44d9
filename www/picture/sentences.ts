// What is said of a mark and of a comparison, on the page and under an exported figure.
import type { Comparison, MarkDetail } from "../generated/core.js";
import { cellText, count, elided, listText, sumText, vectorText } from "../parts/format";

function unbroken(vector: string[]): string {
  return vectorText(vector, 9).replaceAll(" ", "\u00a0");
}

/** What follows from the mark's trade, or for a cell what it weighs. */
export function markSentence({ kind, vector, weight, trade }: MarkDetail, coins: string[]): string {
  if (kind === "Cell") return `It weighs ${weight === "0" ? "0" : `${cellText(vector, coins)} = ${elided(weight)}`}.`;
  if (!trade) return "It is just outside the shape.";
  const rival =
    trade.taken[0] === "0"
      ? "The second handful weighs the same and wins the tie"
      : `Without its ${elided(coins[0] ?? "", 14)}s the second handful is lighter`;
  const reason = `${rival}, so the first is outside the shape.`;
  if (kind === "Elbow") return `${reason} With any one coin fewer it is inside.`;
  const preelbow = unbroken(trade.preelbow);
  return trade.beyond
    ? `${reason} Its preelbow, ${preelbow}, lies beyond the elbow ${unbroken(trade.beyond)}, and adds nothing.`
    : `${reason} Its preelbow, ${preelbow}, is an elbow.`;
}

function changeOfAnswer({ coins, g: before, makesSameAmounts, example }: Comparison, after: string): string {
  if (example) {
    const sum = sumText(example.counts, example.coins);
    return `The answer stays, since ${elided(example.coin, 14)} = ${sum}. Both sets of coins make the same amounts.`;
  }
  if (makesSameAmounts) return "Both have the same coins. Change one in the field, or add a new one.";
  const from = `With ${listText(coins)} it was ${elided(before)}`;
  if (before === after) return `${from} too, though they make other amounts.`;
  return `${from}. It ${BigInt(after) < BigInt(before) ? "falls" : "rises"} to ${elided(after)}.`;
}

function changeOfCells({ coins: [a = ""], changed, makesSameAmounts }: Comparison, coins: string[]): string {
  if (a !== coins[0]) return "The first coins differ, so the cells stand for different remainders.";
  if (makesSameAmounts) return "";
  if (!changed) return "There are too many cells to mark those that changed.";
  const [lighter, heavier] = changed;
  const parts = [lighter > 0 && `${count(lighter)} got lighter`, heavier > 0 && `${count(heavier)} got heavier`];
  return `Of the ${count(a)} remainders, ${parts.filter(Boolean).join(" and ")}.`;
}

/** `coins` and `g` are those of the later basis. Without `g`, the answer is hidden. */
export function comparisonSentences(found: Comparison, coins: string[], g: string | undefined): string {
  return g ? `${changeOfAnswer(found, g)} ${changeOfCells(found, coins)}` : `Beside them are ${listText(found.coins)}.`;
}
