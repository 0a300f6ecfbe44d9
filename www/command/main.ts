#!/usr/bin/env node
// The frobenius-staircase command.
import { buffer } from "node:stream/consumers";
import { textOf } from "../decode.js";
import { frobeniusNumber, parseBasis } from "../library/index.js";
import { serve } from "./serve.js";

const HELP = `Usage:
  frobenius-staircase                  serve the page on this computer, and print its address
  frobenius-staircase 6 9 20           print the Frobenius number of a basis
  frobenius-staircase - < coins.csv    read the basis from standard input

Options:
  --json    print the basis and its Frobenius number as JSON, with integers as strings
  --help    print this; so does -h

A basis is read as on the page, so "10^50 + 7, 2^170, 3^107" will do.`;

async function main(words: string[]): Promise<string> {
  // A word such as -9 is part of a bad basis, and gets that error.
  const options = words.filter((word) => /^-(-|[a-z])/i.test(word) && word !== "--");
  const entries = words.filter((word) => !options.includes(word) && word !== "--");
  if (options.includes("--help") || options.includes("-h")) return HELP;
  const unknown = options.find((option) => option !== "--json");
  if (unknown) throw new Error(`There is no option ${unknown}. See --help.`);
  if (words.length === 0) return `Frobenius Staircase is at ${await serve()}`;

  const text = entries.join(" ");
  if (/\.(csv|tsv|txt)$/i.test(text)) throw new Error(`To read a file, run: frobenius-staircase - < ${text}`);
  const basis = parseBasis(text === "-" ? textOf(await buffer(process.stdin), "Standard input") : text);
  const g = String(frobeniusNumber(basis));
  return options.length > 0 ? JSON.stringify({ basis: basis.map(String), frobeniusNumber: g }) : g;
}

// A reader that stops early, such as head, is no error.
process.stdout.on("error", () => process.exit());
try {
  console.log(await main(process.argv.slice(2)));
} catch (error) {
  console.error(`frobenius-staircase: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
