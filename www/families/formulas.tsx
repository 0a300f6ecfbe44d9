// A formula for each residue class, with when it holds and how that is known.
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { latexStatement, plainStatement } from "../algebra";
import type { Formulas } from "../generated/core.js";
import { Copy, Scroller } from "../parts/controls";
import { count, elided, plural } from "../parts/format";
import { member } from "../state/family";
import { caseOf, casesIn, colourOf, statementOf } from "./cases";
import { Compared, Congruence, Poly } from "./typeset";

/** The table shows so many cases at a time: the block that has the member on show. */
const MOST_CASES = 60;
const MOST_EXCEPTIONS = 300;

interface Props {
  symbol: "g" | "N";
  letter: string;
  found: Formulas;
}

function Standing({ letter, found: { from, tested } }: Props): JSX.Element {
  const range = <Compared letter={letter} sign="≥" to={from} />;
  if (!tested) {
    return (
      <p>
        <strong>Proven</strong> for every {range}.
      </p>
    );
  }
  const [upTo, far] = tested;
  return (
    <p>
      <strong>Checked, not proven,</strong> for {range}. The search for a proof gave up, as it does where the elbows
      keep growing in number. The formula was fitted to solved members, and agrees with every one up to{" "}
      <Compared letter={letter} sign="=" to={upTo} />, and in each class with one for{" "}
      <Compared letter={letter} sign="≥" to={far} />.
    </p>
  );
}

/** A warning that the marked row need not give the answer on show. */
function TooSmall({ letter, found: { from, exceptions, searchedFrom } }: Props): JSX.Element | null {
  const n = member.value;
  if (n === undefined || n >= BigInt(from)) return null;
  const isException = exceptions.some(([other]) => BigInt(other) === n);
  if (!isException && n >= BigInt(searchedFrom)) return null;
  return (
    <p class="aside">
      The member on show, <Compared letter={letter} sign="=" to={String(n)} />, is too small for that:{" "}
      {isException ? "it is an exception." : "its row may not hold."}
    </p>
  );
}

function Exceptions({ symbol, letter, found: { exceptions, searchedFrom } }: Props): JSX.Element | null {
  if (exceptions.length === 0) return null;
  const shown = exceptions.slice(-MOST_EXCEPTIONS);
  return (
    <details class="exceptions">
      <summary>
        {plural(exceptions.length, "exception")} among the smaller members
        {searchedFrom !== "1" && `, searching down to ${elided(searchedFrom)}`}
      </summary>
      {shown.length < exceptions.length && <p class="aside">These are the last {shown.length}.</p>}
      <Scroller label={`Exceptions for ${symbol}`}>
        {shown.map(([n, value]) => (
          <div key={n}>
            For <Compared letter={letter} sign="=" to={n} />, <Compared letter={symbol} sign="=" to={value} />.
          </div>
        ))}
      </Scroller>
    </details>
  );
}

function Cases({ symbol, letter, found }: Props): JSX.Element {
  const cases = casesIn(found);
  const current = member.value === undefined ? undefined : caseOf(member.value, found);
  const first = Math.floor((current ?? 0) / MOST_CASES) * MOST_CASES;
  const table = useRef<HTMLTableElement>(null);
  useEffect(() => {
    // scrollIntoView would move the whole panel too.
    const [box, row] = [table.current?.parentElement, table.current?.querySelector<HTMLElement>(".selected")];
    if (!box || !row) return;
    const bottom = row.offsetTop + 1.5 * row.offsetHeight;
    box.scrollTop = Math.min(row.offsetTop, Math.max(box.scrollTop, bottom - box.clientHeight));
  }, [current]);
  return (
    <>
      <Scroller label={`Formulas for ${symbol}`}>
        <table ref={table} class="formulas">
          <tbody>
            {cases.slice(first, first + MOST_CASES).map(({ formula, ...classes }, i) => (
              <tr key={first + i} class={first + i === current && cases.length > 1 ? "selected" : undefined}>
                <th scope="row">
                  {symbol === "g" && <span class="swatch" style={{ background: formula && colourOf(first + i) }} />}
                  <Congruence of={classes} letter={letter} />
                </th>
                {formula ? (
                  <td class="math">
                    <var>{symbol}</var>&nbsp;=&nbsp;
                    <Poly of={formula} letter={letter} />
                  </td>
                ) : (
                  <td class="aside">the coins share a factor</td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {cases.length > MOST_CASES && (
        <p class="aside">The table follows the slider through all {count(cases.length)} cases. A copy has them all.</p>
      )}
    </>
  );
}

export function FormulaTable(props: Props): JSX.Element {
  const { symbol, letter, found } = props;
  const [latex, plain] = useMemo(() => {
    const statement = statementOf(symbol, letter, found);
    return [latexStatement(statement), plainStatement(statement)];
  }, [symbol, letter, found]);
  return (
    <>
      <Standing {...props} />
      <TooSmall {...props} />
      <Cases {...props} />
      <div class="row">
        <Copy label="Copy as LaTeX" text={latex} what={`the formula for ${symbol}`} />
        <Copy label="Copy as text" text={plain} what={`the formula for ${symbol}`} />
      </div>
      <Exceptions {...props} />
    </>
  );
}
