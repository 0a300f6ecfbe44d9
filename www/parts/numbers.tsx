// Numbers and formulas, typeset.
import type { ComponentChildren, JSX } from "preact";
import { Copy } from "./controls";
import { WHOLE_DIGITS, count, elided } from "./format";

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

/** A number of more digits than this is set in groups of three. */
const UNGROUPED_DIGITS = 6;

/** A number that is elided past `most` digits. The gaps between its groups are margins, so they are never copied. */
export function Grouped({ digits, most = WHOLE_DIGITS }: { digits: string; most?: number }): JSX.Element {
  const text = elided(digits, most);
  if (digits.length <= UNGROUPED_DIGITS || digits.length > most) return <span>{text}</span>;
  return (
    <span class="grouped">
      {text.split(/(?<=\d)(?=(?:\d{3})+$)/).map((group, i) => (
        <span key={i}>{group}</span>
      ))}
    </span>
  );
}

export function Num({ value }: { value: string }): JSX.Element {
  return (
    <>
      <span class="math">
        <Grouped digits={value} />
      </span>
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
