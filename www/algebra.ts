// A family's polynomials and residue classes as text, for the page and the command.

/** The constant term comes first. The numbers are bigints from the library, and decimal from a worker. */
export interface Polynomial {
  coefficients: readonly (bigint | string)[];
  denominator: bigint | string;
}

export interface Term {
  isNegative: boolean;
  /** The size of the coefficient. It is empty where that is a 1 before the letter. */
  size: string;
  power: number;
}

/** The terms of the numerator, from the highest power down. The zero polynomial has the one term 0. */
export function termsOf({ coefficients }: Polynomial): Term[] {
  const terms: Term[] = [];
  for (const [power, coefficient] of coefficients.map(String).entries()) {
    const size = coefficient.replace("-", "");
    const isNegative = size !== coefficient;
    if (size !== "0") terms.unshift({ isNegative, size: size === "1" && power > 0 ? "" : size, power });
  }
  return terms.length > 0 ? terms : [{ isNegative: false, size: "0", power: 0 }];
}

/** What stands before the term at a place in a sum. */
export function signBefore({ isNegative }: Term, place: number): string {
  if (place === 0) return isNegative ? "-" : "";
  return isNegative ? " - " : " + ";
}

export function isWhole({ denominator }: Polynomial): boolean {
  return String(denominator) === "1";
}

function numerator(p: Polynomial, letter: string, raised: (power: number) => string): string {
  const monomial = (power: number): string => ["", letter][power] ?? letter + raised(power);
  return termsOf(p)
    .map((term, place) => signBefore(term, place) + term.size + monomial(term.power))
    .join("");
}

/** "(n^2 - 2)/2", which the field reads back. */
export function plainPolynomial(p: Polynomial, letter: string): string {
  const top = numerator(p, letter, (power) => `^${power}`);
  if (isWhole(p)) return top;
  return `${termsOf(p).length > 1 ? `(${top})` : top}/${p.denominator}`;
}

/** The denominator stands in front of a sum, so that TeX can break a long numerator across lines. */
export function latexPolynomial(p: Polynomial, letter: string): string {
  const top = numerator(p, letter, (power) => `^{${power}}`);
  if (isWhole(p)) return top;
  return termsOf(p).length > 1 ? `\\frac{1}{${p.denominator}}(${top})` : `\\frac{${top}}{${p.denominator}}`;
}

/** The values of the letter that are congruent to one of some residues. */
export interface Classes {
  residues: number[];
  modulus: number;
}

/** One formula and all the classes that have it. There is no formula where the coins share a factor. */
export interface Case extends Classes {
  formula: Polynomial | undefined;
}

/** The same values, with the least modulus that describes them. The residues are in rising order. */
function reduced({ residues, modulus }: Classes): Classes {
  for (let repeats = residues.length; repeats > 1; repeats--) {
    if (residues.length % repeats !== 0 || modulus % repeats !== 0) continue;
    const [count, shorter] = [residues.length / repeats, modulus / repeats];
    const isPeriodic = residues.slice(count).every((residue, i) => residue - shorter === residues[i]);
    if (isPeriodic) return { residues: residues.slice(0, count), modulus: shorter };
  }
  return { residues, modulus };
}

/** The formulas of each residue, with equal ones merged. */
export function casesOf(formulas: readonly (Polynomial | null | undefined)[]): Case[] {
  const cases = new Map<string, Case>();
  for (const [residue, formula] of formulas.entries()) {
    const key = formula ? plainPolynomial(formula, "n") : "";
    const found = cases.get(key) ?? { residues: [], modulus: formulas.length, formula: formula ?? undefined };
    found.residues.push(residue);
    cases.set(key, found);
  }
  return [...cases.values()].map((found) => ({ ...found, ...reduced(found) }));
}

/** A quasi-polynomial, and all that its statement needs. */
export interface Statement {
  /** What it gives: g or N. */
  symbol: string;
  letter: string;
  cases: Case[];
  from: bigint | string;
  isProven: boolean;
}

/** One line for each case, under one that says when they hold. */
export function plainStatement({ symbol, letter, cases, from, isProven }: Statement): string {
  const lines = cases.map(({ residues, modulus, formula }) => {
    const value = formula ? `${symbol} = ${plainPolynomial(formula, letter)}` : "the coins share a factor";
    return modulus === 1 ? value : `${letter} = ${residues.join(", ")} (mod ${modulus}): ${value}`;
  });
  return [`For ${letter} >= ${from} (${isProven ? "proven" : "checked, not proven"}):`, ...lines].join("\n");
}

export function latexClasses({ residues, modulus }: Classes, letter: string): string {
  return `${letter} \\equiv ${residues.join(", ")} \\pmod{${modulus}}`;
}

/** A displayed formula, which needs the package amsmath. */
export function latexStatement({ symbol, letter, cases, from, isProven }: Statement): string {
  const value = ({ formula }: Case): string => (formula ? latexPolynomial(formula, letter) : "\\text{undefined}");
  const rows = cases.map((found) => `  ${value(found)} & \\text{if } ${latexClasses(found, letter)}`);
  const body = cases.length === 1 ? cases.map(value).join() : `\\begin{cases}\n${rows.join(" \\\\\n")}\n\\end{cases}`;
  return `For $${letter} \\ge ${from}$${isProven ? "" : " (checked, not proven)"},\n\\[ ${symbol} = ${body} \\]`;
}

/** Whether a text leaves some coins to three dots. */
export function hasDots(text: string): boolean {
  return /\.\.\.|[…⋯]|\\[lc]?dots/.test(text);
}
