/**
 * Exact Frobenius numbers and fundamental domains. Every call is synchronous, and a failure throws
 * a {@link FrobeniusError}.
 * @module
 */
import { guarded } from "./load.js";
import * as core from "../generated/library.js";
import type {
  Bounds,
  Domain,
  ErrorCode,
  FamilyCase,
  FamilyFormula,
  FamilyFormulas,
  Polynomial,
} from "../generated/library.js";

export type { Bounds, Domain, FamilyCase, FamilyFormula, FamilyFormulas, Polynomial };

/** A bigint, a safe integer, or text such as `"10^30 + 1"`. */
export type Integer = bigint | number | string;

/** Text such as `"6, 9, 20"`, or the entries one by one. The first entry is a. */
export type Basis = string | readonly Integer[];

export interface Options {
  /** After this long the call throws `limit`. The default is five minutes, and `Infinity` lifts it. */
  timeLimitMs?: number;
}

export interface DomainOptions extends Options {
  /** List every corner. */
  corners?: boolean;
  /** List every protoelbow. */
  protoelbows?: boolean;
}

export interface RepresentationOptions extends Options {
  /** List only the first so many. */
  maxResults?: number;
}

export interface FrobeniusError extends Error {
  code: ErrorCode;
}

/** Reads a basis from text. It checks the text, and not the gcd. */
export function parseBasis(text: string): bigint[] {
  return guarded(() => core.parseBasis(text));
}

/** The largest amount that the basis cannot make, or −1 if it makes them all. */
export function frobeniusNumber(basis: Basis, options?: Options): bigint {
  return guarded(() => core.frobeniusNumber(basis, options));
}

/** The fundamental domain, in the coordinates of the basis as given. */
export function domain(basis: Basis, options?: DomainOptions): Domain {
  return guarded(() => core.domain(basis, options));
}

/** Nonnegative coefficients, one for each entry, that make the target, or `null`. Any gcd will do. */
export function represent(basis: Basis, target: Integer, options?: Options): bigint[] | null {
  return guarded(() => core.represent(basis, target, options));
}

/** A representation whose coefficients have the least sum, or `null`. Any gcd will do. */
export function fewestCoins(basis: Basis, target: Integer, options?: Options): bigint[] | null {
  return guarded(() => core.fewestCoins(basis, target, options));
}

/** Every representation of the target, in lexicographic order. Any gcd will do. */
export function representations(basis: Basis, target: Integer, options?: RepresentationOptions): bigint[][] {
  return guarded(() => core.representations(basis, target, options));
}

/** How many representations the target has. Repeated entries count as different coins, and any gcd will do. */
export function representationCount(basis: Basis, target: Integer, options?: Options): bigint {
  return guarded(() => core.representationCount(basis, target, options));
}

/** The positive amounts that the basis cannot make, in rising order. */
export function gaps(basis: Basis, options?: Options): bigint[] {
  return guarded(() => core.gaps(basis, options));
}

/** Entry r is the least amount that can be made and is congruent to r modulo the first entry. */
export function aperySet(basis: Basis, options?: Options): bigint[] {
  return guarded(() => core.aperySet(basis, options));
}

/** The entries that the others do not make, in rising order and without repeats. Any gcd will do. */
export function minimalGenerators(basis: Basis, options?: Options): bigint[] {
  return guarded(() => core.minimalGenerators(basis, options));
}

/** The integers x that cannot be made, though x + b can for every entry b, in rising order. */
export function pseudoFrobeniusNumbers(basis: Basis, options?: Options): bigint[] {
  return guarded(() => core.pseudoFrobeniusNumbers(basis, options));
}

/** How many positive amounts the basis cannot make. */
export function gapCount(basis: Basis, options?: Options): bigint {
  return guarded(() => core.gapCount(basis, options));
}

/** The numerator p(x) of the generating function, as `[exponent, coefficient]` by rising exponent. */
export function generatingFunction(basis: Basis, options?: Options): [bigint, bigint][] {
  return guarded(() => core.generatingFunction(basis, options));
}

/** The best proven bounds that the time limit allows. Here running out is no error, and the default is ten seconds. */
export function bounds(basis: Basis, options?: Options): Bounds {
  return guarded(() => core.bounds(basis, options));
}

/** The Frobenius number of a family such as `"n, n+1, n+4"`, whose entries are polynomials in one letter. */
export function frobeniusFormula(family: string, options?: Options): FamilyFormula {
  return guarded(() => core.frobeniusFormula(family, options));
}

/** The same for the number of gaps. */
export function gapCountFormula(family: string, options?: Options): FamilyFormula {
  return guarded(() => core.gapCountFormula(family, options));
}

/** The proven formulas of any family, such as `"a, b"`. It may have up to four letters, powers and Fibonacci numbers. */
export function familyFormulas(family: string, options?: Options): FamilyFormulas {
  return guarded(() => core.familyFormulas(family, options)).formulas;
}
