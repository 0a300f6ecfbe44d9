// Numbers, vectors and sums, typeset. They arrive as decimal text, and long ones are elided.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";

const WHOLE_DIGITS = 18;

export function count(value: number): string {
  return value.toLocaleString("en");
}

export function plural(value: number, thing: string): string {
  return `${count(value)} ${thing}${value === 1 ? "" : "s"}`;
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
export function listText(entries: readonly string[]): string {
  const shown = entries.length > 8 ? [...entries.slice(0, 4), "…", ...entries.slice(-1)] : entries;
  const texts = shown.map((x) => elided(x, 14));
  return texts.length < 2 ? texts.join("") : `${texts.slice(0, -1).join(", ")} and ${texts.at(-1) ?? ""}`;
}

/** "2·89 + 6·147", without the terms that are zero. */
export function sumText(counts: readonly string[], entries: readonly string[]): string {
  const terms = counts.flatMap((times, i) =>
    times === "0" ? [] : [`${elided(times, 14)}·${elided(entries[i] ?? "", 14)}`],
  );
  return terms.length > 24 ? `${terms.slice(0, 24).join(" + ")} + …` : terms.join(" + ") || "0";
}

export function Copy({ text, what }: { text: string; what: string }): JSX.Element {
  const outcome = useSignal("Copy");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = "Copied";
    } catch {
      outcome.value = "Not allowed";
    }
    setTimeout(() => (outcome.value = "Copy"), 1500);
  };
  return (
    <button type="button" class="small" aria-live="polite" onClick={() => void copy()}>
      {outcome}
      <span class="unseen"> {what}</span>
    </button>
  );
}

/** What an elided number needs beside it. */
export function Digits({ value, most = WHOLE_DIGITS }: { value: string; most?: number }): JSX.Element | null {
  if (value.length <= most) return null;
  return (
    <span class="digits">
      {" "}
      {count(value.replace("-", "").length)} digits <Copy text={value} what="all the digits" />
    </span>
  );
}

export function Num({ value }: { value: string }): JSX.Element {
  return (
    <>
      <span class="math">{elided(value)}</span>
      <Digits value={value} />
    </>
  );
}

export function Formula({ children }: { children: ComponentChildren }): JSX.Element {
  return <p class="math formula">{children}</p>;
}

export function Fraction({ top, bottom }: { top: ComponentChildren; bottom: ComponentChildren }): JSX.Element {
  return (
    <span class="fraction">
      <span>{top}</span>
      <span class="unseen"> over </span>
      <span>{bottom}</span>
    </span>
  );
}

export function Power({ base, index, exponent }: { base: string; index?: number; exponent: string }): JSX.Element {
  return (
    <span class="unbroken">
      <var>{base}</var>
      {index !== undefined && <sub>{index}</sub>}
      {exponent !== "1" && <sup>{elided(exponent, 12)}</sup>}
    </span>
  );
}
