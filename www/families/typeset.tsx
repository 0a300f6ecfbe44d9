// Formulas, conditions and residue classes, typeset.
import { Fragment, type JSX } from "preact";
import { isWhole, signBefore, termsOf, type Classes, type Polynomial } from "../algebra";
import { congruenceOf, fractionOf, piecesOf } from "../notation";
import { elided } from "../parts/format";
import { Fraction, Power } from "../parts/numbers";

/** A longer list of residues is cut short. */
const MOST_RESIDUES = 12;

interface InLetter<T> {
  of: T;
  letter: string;
}

function Numerator({ of, letter }: InLetter<Polynomial>): JSX.Element[] {
  return termsOf(of).map((term, place) => (
    <Fragment key={term.power}>
      {signBefore(term, place).replace("-", "−")}
      <span class="unbroken">
        {elided(term.size, 24)}
        {term.power > 0 && <Power base={letter} exponent={String(term.power)} />}
      </span>
    </Fragment>
  ));
}

export function Poly({ of, letter }: InLetter<Polynomial>): JSX.Element {
  const top = <Numerator of={of} letter={letter} />;
  return isWhole(of) ? top : <Fraction top={top} bottom={elided(String(of.denominator), 24)} />;
}

const SIGNS: Record<string, string> = { ">=": "≥", "<=": "≤", "==": "=", "*": "·", "-": "−", "'": "′" };

function Pieces({ of }: { of: string }): JSX.Element[] {
  return piecesOf(of).map(({ kind, text }, i) => {
    if (kind === "letter") return <var key={i}>{text}</var>;
    if (kind === "plain") return <Fragment key={i}>{SIGNS[text] ?? elided(text, 24)}</Fragment>;
    if (kind === "exponent")
      return (
        <sup key={i}>
          <Pieces of={text} />
        </sup>
      );
    return (
      <span key={i} class="unbroken">
        <var>F</var>
        <sub>
          <Pieces of={text.replaceAll(" ", "")} />
        </sub>
      </span>
    );
  });
}

/** A formula or a condition, from the text that Sage reads. */
export function Formula({ of }: { of: string }): JSX.Element {
  const [fraction, congruence] = [fractionOf(of), congruenceOf(of)];
  if (fraction) return <Fraction top={<Pieces of={fraction[0]} />} bottom={elided(fraction[1], 24)} />;
  if (!congruence) return <Pieces of={of} />;
  return (
    <>
      <Pieces of={congruence[0]} /> ≡ {congruence[1]} (mod {congruence[2]})
    </>
  );
}

/** Some formulas, with the same words between each two. */
export function Formulas({ of, between }: { of: readonly string[]; between: string }): JSX.Element[] {
  return of.map((formula, i) => (
    <Fragment key={i}>
      {i > 0 && between}
      <Formula of={formula} />
    </Fragment>
  ));
}

export function Congruence({ of: { residues, modulus }, letter }: InLetter<Classes>): JSX.Element {
  const shown = [...residues.slice(0, MOST_RESIDUES), ...(residues.length > MOST_RESIDUES ? ["…"] : [])];
  if (modulus === 1) {
    return (
      <span class="math">
        every <var>{letter}</var>
      </span>
    );
  }
  return (
    <span class="math">
      <var>{letter}</var>&nbsp;≡&nbsp;{shown.join(", ")} <span class="unbroken">(mod {modulus})</span>
    </span>
  );
}

/** Such as "n ≥ 16". */
export function Compared({ letter, sign, to }: { letter: string; sign: string; to: bigint | string }): JSX.Element {
  return (
    <span class="math unbroken">
      <var>{letter}</var> {sign} {elided(String(to))}
    </span>
  );
}
