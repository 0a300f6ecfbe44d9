// Polynomials and residue classes, typeset.
import { Fragment, type JSX } from "preact";
import { isWhole, signBefore, termsOf, type Classes, type Polynomial } from "../algebra";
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

export function PolyVector({ of, letter }: InLetter<readonly Polynomial[]>): JSX.Element {
  return (
    <>
      (
      {of.map((entry, i) => (
        <Fragment key={i}>
          {i > 0 && ", "}
          <Poly of={entry} letter={letter} />
        </Fragment>
      ))}
      )
    </>
  );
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
