// What the command can be asked, and how each answer is written.
import * as library from "../library/index.js";

/** An integer, a vector, a list of vectors, no representation, or the domain. */
export type Answer = bigint | bigint[] | bigint[][] | null | library.Domain;

export type Settings = library.RepresentationOptions;

export interface Question {
  /** Its name in the JSON. */
  key: string;
  help: string;
  /** Whether its flag is followed by an amount. */
  takesAmount?: true;
  ask(basis: string, settings: Settings, amount: string): Answer;
}

export const FROBENIUS_NUMBER: Question = { key: "frobeniusNumber", help: "", ask: library.frobeniusNumber };

function aboutAmount(
  key: string,
  help: string,
  call: (basis: string, amount: string, settings: Settings) => Answer,
): Question {
  return { key, help, takesAmount: true, ask: (basis, settings, amount) => call(basis, amount, settings) };
}

/** The other questions, by their flags. */
export const QUESTIONS: ReadonlyMap<string, Question> = new Map(
  Object.entries({
    "--make": aboutAmount("representation", "a way to make M, as a count of each coin, or none", library.represent),
    "--fewest": aboutAmount("fewestCoins", "the way to make M with the fewest coins, or none", library.fewestCoins),
    "--count": aboutAmount("representationCount", "the number of ways to make M", library.representationCount),
    "--ways": aboutAmount("representations", "all the ways to make M, one to a line", library.representations),
    "--gaps": { key: "gaps", help: "the amounts that cannot be made", ask: library.gaps },
    "--gap-count": { key: "gapCount", help: "how many those are", ask: library.gapCount },
    "--apery": { key: "aperySet", help: "the Apéry set, by remainder modulo the first coin", ask: library.aperySet },
    "--generators": { key: "minimalGenerators", help: "the minimal generators", ask: library.minimalGenerators },
    "--pseudo-frobenius": {
      key: "pseudoFrobeniusNumbers",
      help: "the pseudo-Frobenius numbers",
      ask: library.pseudoFrobeniusNumbers,
    },
    "--domain": {
      key: "domain",
      help: "the fundamental domain, with its elbows and corners",
      ask: (basis: string, settings: Settings) => library.domain(basis, { ...settings, corners: true }),
    },
  }),
);

/** An answer as plain text. A vector is one line, with spaces between its numbers. */
export function plainText(answer: Answer): string {
  if (answer === null) return "none";
  if (typeof answer === "bigint") return String(answer);
  if (Array.isArray(answer)) return answer.map(plainText).join(Array.isArray(answer[0]) ? "\n" : " ");
  return [
    `Frobenius number: ${answer.frobeniusNumber}`,
    `Frobenius corner: ${plainText(answer.frobeniusCorner)}`,
    `Bounding vector: ${plainText(answer.boundingVector)}`,
    `Elbows:\n${plainText(answer.elbows)}`,
    `Corners:\n${plainText(answer.corners ?? [])}`,
  ].join("\n");
}

/** JSON with integers as strings. */
export function jsonText(fields: Record<string, unknown>): string {
  return JSON.stringify(fields, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value));
}

/** An answer in both of its forms. */
export interface Output {
  plain(): string;
  fields: Record<string, unknown>;
}
