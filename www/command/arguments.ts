// The command's words, sorted into a question, its settings and a basis.
import { CSV, bFile, type TableFormat } from "../table.js";
import { FROBENIUS_NUMBER, QUESTIONS, type Question, type Settings } from "./questions.js";

export interface Request {
  question: Question;
  /** The text of the amount, for a question that takes one. */
  amount: string;
  settings: Settings;
  isJson: boolean;
  isBatch: boolean;
  /** Where a formula is asked for, in place of the answer for one basis. */
  formula: { ofGapCount: boolean } | undefined;
  /** Where a table is, the texts of the first and last values of its letter. */
  table: { format: TableFormat; from: string; to: string } | undefined;
  /** The text of the basis. */
  text: string;
}

const line = (flag: string, help: string): string => `  ${flag.padEnd(22)}${help}`;

export const HELP = `Usage:
  frobenius-staircase                  serve the page on this computer, and print its address
  frobenius-staircase 6 9 20           print the Frobenius number of a basis
  frobenius-staircase - < coins.csv    read the basis from standard input

Other questions, one at a time:
${[...QUESTIONS].map(([flag, { takesAmount, help }]) => line(takesAmount ? `${flag} M` : flag, help)).join("\n")}

Options:
${line("--formula", "the formula of a family, such as n n+1 n+4 or a b: for g, or with --gap-count for that")}
${line("--table FROM..TO", "for a family in one letter, CSV of the letter, g and the number of gaps")}
${line("--b-file FROM..TO", "the same range as an OEIS b-file: of g, or with --gap-count of that")}
${line("--batch", "read one basis from each line of standard input, and print one result to a line")}
${line("--max-results N", "with --ways, only the first N")}
${line("--time-limit SECONDS", "give up after this long; the default is 300, and Infinity lifts it")}
${line("--json", "print the basis and the answer as JSON, with integers as strings")}
${line("--version", "print the version")}
${line("--help", "print this; so does -h")}

A basis and an amount are read as on the page, so "10^50 + 7, 2^170, 3^107" will do.`;

/** A word such as -9 is no flag but part of a bad basis, and gets that error. */
function isFlag(word: string): boolean {
  return /^-(-|[a-z])/i.test(word) && word !== "--";
}

const TABLES = ["--table", "--b-file"];

function takesValue(flag: string): boolean {
  return ["--max-results", "--time-limit", ...TABLES].includes(flag) || QUESTIONS.get(flag)?.takesAmount === true;
}

/** Each flag with its value, which follows it or an equals sign, and the other words. */
function split(words: string[]): { flags: Map<string, string>; entries: string[] } {
  const [flags, entries, waiting] = [new Map<string, string>(), [] as string[], [...words].reverse()];
  for (let word = waiting.pop(); word !== undefined; word = waiting.pop()) {
    if (!isFlag(word)) {
      if (word !== "--") entries.push(word);
      continue;
    }
    const [flag = "", attached] = word.split(/=(.*)/s);
    if (!takesValue(flag)) {
      const isKnown = ["--json", "--formula", "--batch"].includes(word) || QUESTIONS.has(word);
      if (!isKnown) throw new Error(`There is no option ${word}. See --help.`);
      flags.set(flag, "");
      continue;
    }
    const value = attached ?? waiting.pop();
    if (!value?.trim() || isFlag(value))
      throw new Error(`${flag} needs ${TABLES.includes(flag) ? "a range" : "a number"} after it. See --help.`);
    if (flags.has(flag)) throw new Error(`${flag} is given twice.`);
    flags.set(flag, value);
  }
  return { flags, entries };
}

function settingsOf(flags: Map<string, string>): Settings {
  const [seconds, most] = [flags.get("--time-limit"), flags.get("--max-results")];
  if (seconds !== undefined && !(Number(seconds) >= 0))
    throw new Error(`--time-limit needs a number of seconds, and not ${seconds}.`);
  if (most !== undefined && !/^\d{1,15}$/.test(most))
    throw new Error(`--max-results needs a whole number, and not ${most}.`);
  if (most !== undefined && !flags.has("--ways")) throw new Error("--max-results goes with --ways.");
  return {
    ...(seconds !== undefined && { timeLimitMs: 1000 * Number(seconds) }),
    ...(most !== undefined && { maxResults: Number(most) }),
  };
}

function tableOf(flags: Map<string, string>): Request["table"] {
  const flag = TABLES.find((each) => flags.has(each));
  if (!flag) return undefined;
  const allowed = [flag, "--time-limit", ...(flag === "--b-file" ? ["--gap-count"] : [])];
  const other = [...flags.keys()].find((each) => !allowed.includes(each));
  if (other) throw new Error(`${flag} does not go with ${other}.`);
  const [from, to, ...rest] = (flags.get(flag) ?? "").split("..");
  if (!from || !to || rest.length > 0) throw new Error(`${flag} needs a range, such as 1..100.`);
  return { format: flag === "--table" ? CSV : bFile(flags.has("--gap-count")), from, to };
}

export function requestOf(words: string[]): Request {
  const { flags, entries } = split(words);
  const asked = [...flags.keys()].filter((flag) => QUESTIONS.has(flag));
  if (asked.length > 1) throw new Error(`Ask one question at a time, and not both ${asked[0]} and ${asked[1]}.`);
  const flag = asked[0] ?? "";
  const formula = flags.has("--formula") ? { ofGapCount: flag === "--gap-count" } : undefined;
  if (formula && flag && !formula.ofGapCount)
    throw new Error(`--formula goes alone or with --gap-count, and not ${flag}.`);
  if (flags.has("--batch") && !["", "-"].includes(entries.join(" ")))
    throw new Error("--batch reads its bases from standard input, so give none here.");
  return {
    question: QUESTIONS.get(flag) ?? FROBENIUS_NUMBER,
    amount: flags.get(flag) ?? "",
    settings: settingsOf(flags),
    isJson: flags.has("--json"),
    isBatch: flags.has("--batch"),
    formula,
    table: tableOf(flags),
    text: entries.join(" "),
  };
}
