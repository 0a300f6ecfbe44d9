// Numbers and formulas, typeset.
import type { ComponentChildren, JSX } from "preact";
import { Button, Copy } from "./controls";
import { WHOLE_DIGITS, count, elided } from "./format";
import { openWhole } from "./whole-text";

/** Beside an elided number: its count of digits, which opens it whole, and a button to copy it. */
export function Digits({ value, most = WHOLE_DIGITS }: { value: string; most?: number }): JSX.Element | null {
  if (value.length <= most) return null;
  const length = `${count(value.replace("-", "").length)} digits`;
  return (
    <span class="digits">
      {" "}
      <Button class="link" aria-haspopup="dialog" onClick={() => openWhole(`All ${length}`, value)}>
        {length}
      </Button>{" "}
      <Copy text={value} what="all the digits" />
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

/** Text in which `_i` or `_{i−1}` is a subscript. Few phones have a font with letters among its subscript characters. */
export function Subscripted({ text }: { text: string }): JSX.Element {
  const pieces = text.split(/_(\w|\{.*?\})/);
  return <>{pieces.map((piece, i) => (i % 2 ? <sub key={i}>{piece.replace(/[{}]/g, "")}</sub> : piece))}</>;
}
