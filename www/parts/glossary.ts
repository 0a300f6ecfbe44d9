// What the terms of art mean, and what the methods are called.
import type { Answer, Layer, Method } from "../generated/core.js";
import { LAYER_TERMS } from "../state/layers";

const OTHER_TERMS = {
  number: "The largest amount that the coins cannot make.",
  gap: "A positive amount that the coins cannot make.",
  residue: "What is left over when you divide by the first coin.",
  apery: "For each remainder, the least amount with that remainder that can be made.",
  generators: "The coins that the others do not make. Without the rest, just the same amounts can be made.",
  "pseudo-frobenius": "An amount that cannot be made, though it can once any one coin is added to it.",
  type: "How many pseudo-Frobenius numbers there are. It is 1 just when the coins are symmetric.",
  symmetric: "Of any two amounts that add up to the Frobenius number, exactly one can be made.",
  axial: "An elbow on an axis. That many of one coin can always be traded away.",
  interior: "An elbow that has some of every coin on the axes. There is at most one.",
  classes: "A protoelbow is null at weight 0, light up to the minimal weight, and heavy beyond it.",
  generating: "A power series with one term for each amount that can be made.",
  groebner: "A set of exchange rules that, applied in any order, turn any heap of coins into its cell.",
} as const;

export type TermName = Layer | keyof typeof OTHER_TERMS;

function isLayer(term: TermName): term is Layer {
  return term in LAYER_TERMS;
}

export function meaningOf(term: TermName): string {
  return isLayer(term) ? LAYER_TERMS[term][1] : OTHER_TERMS[term];
}

const METHOD_NAMES: Record<Method, string> = {
  sylvester: "Sylvester's formula",
  triple: "the half-GCD method",
  runs: "following its walls",
  "weight-ball": "the weight ball",
  "residue-table": "a residue table",
  vanilla: "the vanilla algorithm",
  light: "light protoelbows",
  groebner: "a Gröbner basis",
};

export function methodOf({ route }: Answer): string {
  if (route === "bitset") return "marking every amount that can be made";
  return route === "offsets" ? "two tables of its offsets" : METHOD_NAMES[route.domain];
}
