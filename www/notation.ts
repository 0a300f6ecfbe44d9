// Formulas and conditions in the text that Sage reads, taken apart to be typeset or written as LaTeX.

/** "(n^2 - 2)/2" as its numerator and its denominator. Only a whole formula is ever divided. */
export function fractionOf(formula: string): [top: string, bottom: string] | undefined {
  const [, top, bottom] = /^([^/]*)\/(\d+)$/.exec(formula) ?? [];
  if (top === undefined || bottom === undefined || / [-+] /.test(withoutBrackets(top))) return undefined;
  return [withoutBrackets(top) === "" ? top.slice(1, -1) : top, bottom];
}

function withoutBrackets(text: string): string {
  const inner = text.replace(/\([^()]*\)/g, "");
  return inner === text ? text : withoutBrackets(inner);
}

/** "(a + b) % 3 == 1" as its left side, its residue and its modulus. */
export function congruenceOf(condition: string): [left: string, residue: string, modulus: string] | undefined {
  const [, left = "", modulus, residue] = /^(.*) % (\d+) == (\d+)$/.exec(condition) ?? [];
  return modulus && residue ? [left.replace(/^\((.*)\)$/, "$1"), residue, modulus] : undefined;
}

export type Piece = { kind: "plain" | "letter" | "exponent" | "fibonacci"; text: string };

/** The pieces of a formula. A product needs its sign only before a digit, and that sign is `*`. */
export function piecesOf(formula: string): Piece[] {
  const pattern =
    /fibonacci\((?<fibonacci>[^)]*)\)|\^(?<exponent>\d+|[a-z])|(?<letter>[a-z])|(?<plain>\d+|[<>=]=|\*(?=\d)|[^*])/gi;
  return [...formula.matchAll(pattern)].map(({ groups = {} }) => {
    const [kind, text] = Object.entries(groups).find(([, found]) => found !== undefined) ?? ["plain", ""];
    return { kind: kind as Piece["kind"], text };
  });
}

const LATEX_SIGNS: Record<string, string> = { ">=": "\\ge", "<=": "\\le", "==": "=", "*": "\\cdot " };

/** A formula or a condition. A denominator stands in front, so that TeX can break a long numerator across lines. */
export function latexOf(formula: string): string {
  const [fraction, congruence] = [fractionOf(formula), congruenceOf(formula)];
  if (congruence) return `${latexOf(congruence[0])} \\equiv ${congruence[1]} \\pmod{${congruence[2]}}`;
  if (fraction) {
    const [top, bottom] = [latexOf(fraction[0]), fraction[1]];
    return / [-+] /.test(withoutBrackets(fraction[0])) ? `\\frac{1}{${bottom}}(${top})` : `\\frac{${top}}{${bottom}}`;
  }
  const written = ({ kind, text }: Piece): string => {
    if (kind === "fibonacci") return `{F_{${text}}}`;
    return kind === "exponent" ? `^{${text}}` : (LATEX_SIGNS[text] ?? text);
  };
  // A prime is itself a superscript.
  return piecesOf(formula).map(written).join("").replaceAll("'^", "'{}^");
}

/** A theorem of a family, as `familyFormulas` gives it. */
export interface FamilyCase {
  where: readonly string[];
  frobeniusNumber: string;
  gapCount: string;
}

const HYPOTHESIS = "Wherever the letters and the coins are positive integers, and no factor divides every coin";

/** One line for each case, with the formulas of the symbols that are asked for. */
export function plainCases(cases: readonly FamilyCase[], symbols: readonly ("g" | "N")[]): string {
  const line = ({ where, frobeniusNumber, gapCount }: FamilyCase): string => {
    const formulas = symbols.map((symbol) => `${symbol} = ${symbol === "g" ? frobeniusNumber : gapCount}`).join(", ");
    return where.length > 0 ? `${where.join(" and ")}: ${formulas}` : formulas;
  };
  return [`${HYPOTHESIS} (proven):`, ...cases.map(line)].join("\n");
}

export function latexConditions(where: readonly string[]): string {
  return where.map((condition) => `$${latexOf(condition)}$`).join(" and ");
}

export function latexCases(cases: readonly FamilyCase[]): string {
  const item = ({ where, frobeniusNumber, gapCount }: FamilyCase): string =>
    `\\item ${where.length > 0 ? `If ${latexConditions(where)}, then ` : ""}$g = ${latexOf(frobeniusNumber)}$ and $N = ${latexOf(gapCount)}$.`;
  return [`${HYPOTHESIS}:`, "\\begin{enumerate}", ...cases.map(item), "\\end{enumerate}"].join("\n");
}
