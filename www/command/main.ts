#!/usr/bin/env node
// The frobenius-staircase command.
import { fstatSync, readFileSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { hasDots } from "../algebra.js";
import { linesOf, textOf } from "../decode.js";
import { familyOf, parseAmount, priceRemark, tableRow } from "../generated/library.js";
import { parseBasis, type FrobeniusError } from "../library/index.js";
import { guarded } from "../library/load.js";
import { HELP, requestOf, type Request } from "./arguments.js";
import { formulaOutput } from "./formula.js";
import { withProgress } from "./progress.js";
import { jsonText, plainText, type Output } from "./questions.js";
import { serve } from "./serve.js";

function version(): string {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

function isFamily(coins: string): boolean {
  try {
    return guarded(() => familyOf(coins)).letters.length > 0;
  } catch {
    return false;
  }
}

function basisOf(coins: string): bigint[] {
  try {
    return parseBasis(coins);
  } catch (error) {
    if (error instanceof Error && isFamily(coins)) error.message += " For a family of coins, use --formula.";
    throw error;
  }
}

/** Tells a person, but not a script, what dots were taken for. */
function showReading(coins: string, reading: () => string): void {
  if (process.stderr.isTTY && hasDots(coins)) console.error(`frobenius-staircase: Read as ${reading()}.`);
}

function outputFor(coins: string, { question, amount, settings, formula }: Request): Output {
  if (formula) {
    const output = withProgress(() => formulaOutput(coins, formula.ofGapCount, settings));
    showReading(coins, () => familyOf(coins).spelling);
    return output;
  }
  const basis = basisOf(coins);
  showReading(coins, () => (basis.length > 12 ? [...basis.slice(0, 6), "…", basis.at(-1)] : basis).join(", "));
  const answer = withProgress(() => question.ask(coins, settings, amount));
  const remark = question.takesAmount && priceRemark(amount, coins);
  if (remark) console.error(`frobenius-staircase: ${remark}`);
  const fields = { basis, target: question.takesAmount && parseAmount(amount), [question.key]: answer };
  return { plain: () => plainText(answer), fields };
}

/** One line for each line of standard input. A bad one gets its error in its place, and the exit status 1. */
async function* batch(request: Request): AsyncGenerator<string, void, void> {
  for await (const coins of linesOf(process.stdin)) {
    try {
      const output = outputFor(coins, request);
      yield request.isJson ? jsonText(output.fields) : output.plain().replaceAll(":\n", ": ").replaceAll("\n", "; ");
    } catch (error) {
      const { code, message } = error as FrobeniusError;
      process.exitCode = 1;
      yield request.isJson ? jsonText({ input: coins, error: { code, message } }) : `error: ${message}`;
    }
  }
}

/** The lines of a table. The time limit is for each row. */
function* tableLines(
  family: string,
  table: NonNullable<Request["table"]>,
  { settings }: Request,
): Generator<string, void, void> {
  const { letters, spelling } = guarded(() => familyOf(family));
  const [from, to] = guarded(() => [parseAmount(table.from), parseAmount(table.to)] as const);
  if (letters.length > 1)
    throw new Error(`A table needs a family in one letter, and this has ${letters.join(" and ")}.`);
  if (from > to) throw new Error(`A table goes upwards, and not from ${from} to ${to}.`);
  yield table.format.heading(letters.join(), spelling);
  for (let n = from; n <= to; n++) {
    yield table.format.line([n, withProgress(() => guarded(() => tableRow(family, String(n), settings)))]);
  }
}

/** The pieces of the output, each of which is printed as soon as it is known. */
async function* main(words: string[]): AsyncGenerator<string, void, void> {
  if (words.length === 0) return yield `Frobenius Staircase is at ${await serve()}`;
  if (words.includes("--help") || words.includes("-h")) return yield HELP;
  if (words.includes("--version")) return yield version();

  const request = requestOf(words);
  const { text, table } = request;
  if (request.isBatch) return yield* batch(request);
  if (/\.(csv|tsv|txt)$/i.test(text)) throw new Error(`To read a file, run: frobenius-staircase - < ${text}`);
  const coins = text === "-" ? textOf(await buffer(process.stdin), "Standard input") : text;
  if (table) return yield* tableLines(coins, table, request);
  const output = outputFor(coins, request);
  const printed = request.isJson ? jsonText(output.fields) : output.plain();
  // An empty list has no line.
  if (printed) yield printed;
}

function written(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
}

/**
 * Writes all of a text to standard output, or fails. Node's own stream would drop the rest of a short write to a file.
 * It gives false if the reader has stopped early, as head does, which is no error.
 */
async function print(text: string): Promise<boolean> {
  try {
    if (fstatSync(process.stdout.fd).isFile()) writeFileSync(process.stdout.fd, text);
    else await written(process.stdout, text);
    return true;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EPIPE") return false;
    throw new Error(`The output could not be written in full (${message}).`, { cause: error });
  }
}

// A failed write is reported to its callback too.
process.stdout.on("error", () => undefined);
try {
  for await (const piece of main(process.argv.slice(2))) if (!(await print(`${piece}\n`))) break;
} catch (error) {
  console.error(`frobenius-staircase: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
