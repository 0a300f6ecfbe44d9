// The verdict on an answer, and those on the moves of the construction, which free play needs too.
import type { Construction, Sum } from "../generated/core.js";

/** A wrong answer gets evidence that a student can check, and not only a "no". */
export interface Verdict {
  isRight: boolean;
  evidence: string;
  /** The amounts that the evidence settles, for the number grid to mark. */
  amounts: readonly number[];
}

export const RIGHT: Verdict = { isRight: true, evidence: "", amounts: [] };

export function wrong(evidence: string, ...amounts: number[]): Verdict {
  return { isRight: false, evidence, amounts };
}

export function stays({ beatenBy }: Sum): boolean {
  return beatenBy === undefined;
}

export function sumAt({ sums }: Construction, place: number): Sum {
  const sum = sums[place];
  if (!sum) throw new Error(`The table of sums has no place ${place}.`);
  return sum;
}

/** A cell's place in the order of the construction, or −1 if it is not in the table. */
export function placeOf({ sums }: Construction, cell: readonly (number | string)[]): number {
  return sums.findIndex((sum) => sum.cell.join() === cell.join());
}

export function lastToStay(table: Construction): Sum {
  return sumAt(table, table.turns - 1);
}

/** On the guess that, after `taken` turns, the sum at a later `place` is next. Any of the lightest will do. */
export function judgeNext(table: Construction, taken: number, place: number): Verdict {
  const [{ weight }, lightest] = [sumAt(table, place), sumAt(table, taken).weight];
  if (lightest < weight) return wrong(`${weight} must wait, because ${lightest} is lighter.`);
  if (place === taken) return RIGHT;
  return { ...RIGHT, evidence: `In a tie at ${weight}, the cell with more of an earlier coin goes first.` };
}

/** On the guess that the sum at `place` stays, or does not. `a` is the first coin. */
export function judgeFate(table: Construction, a: string, place: number, isSaidToStay: boolean): Verdict {
  const sum = sumAt(table, place);
  if (stays(sum) === isSaidToStay) return RIGHT;
  const holder = sum.beatenBy === undefined ? "No cell has that yet" : `So does ${sumAt(table, sum.beatenBy).weight}`;
  return wrong(`${sum.weight} ÷ ${a} leaves the remainder ${sum.remainder}. ${holder}.`);
}
