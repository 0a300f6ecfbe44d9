// The formulas of a family, as the command prints them.
import { casesOf, plainStatement } from "../algebra.js";
import { familyFormulas, familyOf } from "../generated/library.js";
import { frobeniusFormula, gapCountFormula, type Options } from "../library/index.js";
import { guarded } from "../library/load.js";
import { plainCases } from "../notation.js";
import type { Output } from "./questions.js";

/** Polynomials in one letter get a formula for each residue class, and any other family its cases. */
export function formulaOutput(family: string, ofGapCount: boolean, options: Options): Output {
  const { letters, hasClasses } = guarded(() => familyOf(family));
  const symbol = ofGapCount ? "N" : "g";
  if (hasClasses) {
    const found = (ofGapCount ? gapCountFormula : frobeniusFormula)(family, options);
    const [cases, letter = ""] = [casesOf(found.formulas), letters[0]];
    return {
      plain: () => plainStatement({ symbol, letter, cases, from: found.from, isProven: found.proven }),
      fields: { family: family.trim(), [ofGapCount ? "gapCountFormula" : "frobeniusFormula"]: found },
    };
  }
  const { formulas, coverage } = guarded(() => familyFormulas(family, options));
  // With no case there is no answer. The code is the one that `frobeniusFormula` has for such a family.
  if (formulas.cases.length === 0) throw Object.assign(new Error(coverage), { code: "syntax" });
  return {
    plain: () => `${plainCases(formulas.cases, [symbol])}\n${coverage}`,
    fields: { family: family.trim(), familyFormulas: formulas },
  };
}
