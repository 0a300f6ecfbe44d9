// Numbers, vectors and sums as text. They arrive in decimal, and long ones are elided.

export const WHOLE_DIGITS = 18;

/** Laying out more characters than this would freeze the page. */
export const LONGEST_SHOWN = 120_000;

/** A count with commas between its thousands. One that is too long for that is elided. */
export function count(value: number | string): string {
  const isLong = typeof value === "string" && value.length > 15;
  return isLong ? `${elided(value, 12)} (${value.length} digits)` : Number(value).toLocaleString("en");
}

export function plural(value: number | string, thing: string): string {
  return `${count(value)} ${thing}${Number(value) === 1 ? "" : "s"}`;
}

export function duration(milliseconds: number): string {
  if (milliseconds < 1) return "under 1 ms";
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** Word joiners keep the two ends on one line. */
export function elided(digits: string, most = WHOLE_DIGITS): string {
  const end = Math.floor(most / 3);
  return (digits.length <= most ? digits : `${digits.slice(0, end)}\u2060…\u2060${digits.slice(-end)}`).replace(
    "-",
    "−",
  );
}

export function vectorText(vector: readonly string[], most = WHOLE_DIGITS): string {
  const shown = vector.slice(0, 16).map((x) => elided(x, most));
  return `(${shown.join(", ")}${vector.length > shown.length ? ", …" : ""})`;
}

/** "6, 9 and 20", with the middle of a long list left out. */
export function listText(entries: readonly (string | number)[], lastWord = "and"): string {
  const shown = entries.length > 8 ? [...entries.slice(0, 4), "…", ...entries.slice(-1)] : entries;
  const texts = shown.map((x) => elided(String(x), 14));
  return texts.length < 2 ? texts.join("") : `${texts.slice(0, -1).join(", ")} ${lastWord} ${texts.at(-1) ?? ""}`;
}

/** "2 × 89 + 6 × 147", without the terms that are zero. */
export function sumText(counts: readonly string[], entries: readonly string[]): string {
  const terms = counts.flatMap((times, i) =>
    times === "0" ? [] : [`${elided(times, 14)}\u00a0×\u00a0${elided(entries[i] ?? "", 14)}`],
  );
  return terms.length > 24 ? `${terms.slice(0, 24).join(" + ")} + …` : terms.join(" + ") || "0";
}

/** The sum of the coins of a cell. */
export function cellText(cell: readonly (number | string)[], basis: readonly string[]): string {
  return sumText(cell.map(String), basis.slice(1));
}

/** "9s and 20s". Coins that are too long or too many to name get the words of `unnamed`. */
export function kindsText(coins: readonly string[], unnamed = "the other coins"): string {
  const isShort = coins.length <= 5 && coins.every((coin) => coin.length <= 6);
  return isShort ? listText(coins.map((coin) => `${coin}s`)) : unnamed;
}

/** A text for a button or a remark, without its middle if it is long. */
export function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 38)} … ${text.slice(-19)}` : text;
}

/** What a cell is called in the picture of so many coins. */
export function cellName(basis: readonly string[]): string {
  return basis.length > 3 ? "cube" : "square";
}

/** A colour of the picture, as CSS. */
export function cssColour([red, green, blue]: readonly number[]): string {
  return `rgb(${red} ${green} ${blue})`;
}
