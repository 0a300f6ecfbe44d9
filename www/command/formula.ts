// The formula of a family, as the command prints it.
import { casesOf, plainStatement } from "../algebra.js";
import { familyOf } from "../generated/library.js";
import { frobeniusFormula, gapCountFormula, type FamilyFormula, type Options } from "../library/index.js";

export interface FormulaQuestion {
  /** Its name in the JSON. */
  key: string;
  symbol: string;
  ask(family: string, options: Options): FamilyFormula;
}

/** By the flag that comes with `--formula`, if one does. */
export const FORMULAS: ReadonlyMap<string, FormulaQuestion> = new Map([
  ["", { key: "frobeniusFormula", symbol: "g", ask: frobeniusFormula }],
  ["--gap-count", { key: "gapCountFormula", symbol: "N", ask: gapCountFormula }],
]);

export function formulaText(family: string, { symbol }: FormulaQuestion, found: FamilyFormula): string {
  const [letter] = familyOf(family) ?? [];
  if (!letter) throw new Error("Internal error: a family with a formula has a letter.");
  return plainStatement({ symbol, letter, cases: casesOf(found.formulas), from: found.from, isProven: found.proven });
}
