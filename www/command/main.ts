#!/usr/bin/env node
// The frobenius-staircase command.
import { fstatSync, readFileSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { hasDots } from "../algebra.js";
import { textOf } from "../decode.js";
import { familyOf, parseAmount, priceRemark } from "../generated/library.js";
import { parseBasis } from "../library/index.js";
import { HELP, requestOf } from "./arguments.js";
import { formulaText } from "./formula.js";
import { withProgress } from "./progress.js";
import { jsonText, plainText } from "./questions.js";
import { serve } from "./serve.js";

function version(): string {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

function basisOf(coins: string): bigint[] {
  try {
    return parseBasis(coins);
  } catch (error) {
    if (error instanceof Error && familyOf(coins)) error.message += " For a family of coins, use --formula.";
    throw error;
  }
}

/** Tells a person, but not a script, what dots were taken for. */
function showReading(coins: string, reading: () => string | undefined): void {
  if (process.stderr.isTTY && hasDots(coins)) console.error(`frobenius-staircase: Read as ${reading() ?? coins}.`);
}

async function main(words: string[]): Promise<string> {
  if (words.length === 0) return `Frobenius Staircase is at ${await serve()}`;
  if (words.includes("--help") || words.includes("-h")) return HELP;
  if (words.includes("--version")) return version();

  const { question, amount, settings, isJson, formula, text } = requestOf(words);
  if (/\.(csv|tsv|txt)$/i.test(text)) throw new Error(`To read a file, run: frobenius-staircase - < ${text}`);
  const coins = text === "-" ? textOf(await buffer(process.stdin), "Standard input") : text;
  if (formula) {
    const found = withProgress(() => formula.ask(coins, settings));
    showReading(coins, () => familyOf(coins)?.[1]);
    return isJson ? jsonText({ family: coins.trim(), [formula.key]: found }) : formulaText(coins, formula, found);
  }
  const basis = basisOf(coins);
  showReading(coins, () => (basis.length > 12 ? [...basis.slice(0, 6), "…", basis.at(-1)] : basis).join(", "));
  const answer = withProgress(() => question.ask(coins, settings, amount));
  const remark = question.takesAmount && priceRemark(amount, coins);
  if (remark) console.error(`frobenius-staircase: ${remark}`);
  if (!isJson) return plainText(answer);
  return jsonText({ basis, target: question.takesAmount && parseAmount(amount), [question.key]: answer });
}

function written(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.on("error", reject).write(text, (error) => (error ? reject(error) : resolve()));
  });
}

/** Writes all of a text to standard output, or fails. Node's own stream would drop the rest of a short write to a file. */
async function print(text: string): Promise<void> {
  try {
    if (fstatSync(process.stdout.fd).isFile()) writeFileSync(process.stdout.fd, text);
    else await written(process.stdout, text);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A reader that stops early, such as head, is no error.
    if (code !== "EPIPE") throw new Error(`The output could not be written in full (${message}).`, { cause: error });
  }
}

try {
  const output = await main(process.argv.slice(2));
  // An empty list has no line.
  if (output) await print(`${output}\n`);
} catch (error) {
  console.error(`frobenius-staircase: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
