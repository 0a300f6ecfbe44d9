// The cases of a formula, and the colour that each has in the table and in the plot.
import { casesOf, type Case, type Statement } from "../algebra";
import type { ClassProof, Formulas } from "../generated/core.js";
import { modulo } from "../state/family";

/** Successive multiples of this angle are far apart on the colour wheel. */
const GOLDEN_DEGREES = 137.5;

const merged = new WeakMap<Formulas, Case[]>();

/** They are remembered, since a long period makes them too slow to merge for each position of the slider. */
export function casesIn(found: Formulas): Case[] {
  const cases = merged.get(found) ?? casesOf(found.formulas);
  merged.set(found, cases);
  return cases;
}

export function statementOf(symbol: string, letter: string, found: Formulas): Statement {
  return { symbol, letter, cases: casesIn(found), from: found.from, isProven: !found.tested };
}

/** The place of the case that a value of the letter belongs to. */
export function caseOf(n: bigint, found: Formulas): number {
  const residue = modulo(n, found.formulas.length);
  return casesIn(found).findIndex(({ residues, modulus }) => residues.includes(residue % modulus));
}

export function colourOf(place: number): string {
  return `hsl(${(220 + GOLDEN_DEGREES * place) % 360} 70% ${[50, 42, 58][place % 3]}%)`;
}

/** The least member of a class from a threshold on. */
export function firstCovered({ residue, modulus }: ClassProof, threshold: string): bigint {
  return BigInt(threshold) + BigInt(modulo(BigInt(residue) - BigInt(threshold), modulus));
}
