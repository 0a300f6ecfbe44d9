// The gaps, symmetry and the generating function (§18).
import type { JSX } from "preact";
import type { GapsPanel, NumeratorPanel } from "../generated/core.js";
import { Copy, Scroller } from "../parts/controls";
import { Fold, LARGEST_FOLD } from "../parts/fold";
import { count, elided, vectorText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Formula, Num, Power } from "../parts/numbers";
import { Term } from "../parts/terms";
import { answer, entries, plainProblem } from "../state/solution";
import { useJob } from "../worker/job";
import { unasked, workers } from "../worker/queue";
import { GeneratorsAndType } from "./generators";

const CONDITIONS = [
  "Exactly half of the amounts from 0 to the last gap are gaps",
  "In some order of the coins, Brauer's bound is the last gap itself",
  "In some order, the domain is a rectangle",
  "In some order, the minimal elbow lies on an axis",
  "In some order, the first two, divided by their greatest common factor, make the third",
  "The polynomial p(x), below, reads the same from both ends",
];
const MOST_FACTORS = 12;

function Numbers({ values, name }: { values?: string[]; name: string }): JSX.Element | null {
  if (!values?.length) return null;
  return (
    <>
      <Scroller label={`${values.length} ${name}`}>
        <span class="math">{values.map((x) => elided(x)).join(", ")}</span>
      </Scroller>
      <Copy text={values.join(", ")} what={`the ${name}`} />
    </>
  );
}

function List({ count: total, brauer, gaps, apery }: GapsPanel): JSX.Element {
  return (
    <>
      <p>
        The number of <Term is="gap">gaps</Term>, the amounts that cannot be made, is <Num value={total} />.{" "}
        {!gaps && "That is too many to list here."}
      </p>
      <Numbers values={gaps} name="gaps" />
      {apery && (
        <h2>
          The cells' weights, or <Term is="apery">Apéry set</Term>
        </h2>
      )}
      <Numbers values={apery} name="weights" />
      <p>
        Brauer's bound, for the coins in this order, says that no gap is larger than <Num value={brauer} />.
      </p>
    </>
  );
}

function Share({ share, symmetric }: GapsPanel): JSX.Element | null {
  if (share === undefined) return null;
  return (
    <p>
      The gaps are {symmetric ? "exactly half" : `about ${(100 * share).toFixed(1)}%`} of the amounts from 0 to the last
      gap. {symmetric ? "So these coins are" : "That is more than half, so these coins are not"}{" "}
      <Term is="symmetric">symmetric</Term>.
    </p>
  );
}

/** Sylvester's two formulas with their numbers, and the fold that proves the second. */
function TwoCoins({ count: total, gaps }: GapsPanel): JSX.Element | null {
  const [coins = [], g = "-1"] = [entries.result, answer.result?.g];
  if (coins.length !== 2 || g === "-1") return null;
  const [a, b] = coins.map((coin) => elided(coin, 12));
  return (
    <>
      <h2>Two coins have formulas</h2>
      <Formula>
        <var>ab</var> − <var>a</var> − <var>b</var> = {a} × {b} − {a} − {b} = {elided(g)}
      </Formula>
      <Formula>
        (<var>a</var> − 1)(<var>b</var> − 1)/2 = ({a} − 1)({b} − 1)/2 = {elided(total)}
      </Formula>
      <p>
        The first is the last gap, and the second the number of gaps. Fold the amounts from 0 to {elided(g)} in half,
        and every gap lands on an amount that can be made. The lesson “Two coins” proves both.
      </p>
      {gaps && Number(g) <= LARGEST_FOLD && <Fold g={Number(g)} isGap={(n) => gaps.includes(String(n))} isFolded />}
    </>
  );
}

function Conditions({ conditions }: GapsPanel): JSX.Element | null {
  if (conditions.length === 0) return null;
  return (
    <>
      <h2>Six tests that always agree (the paper's Theorem 8)</h2>
      <ul class="conditions">
        {conditions.map(([holds, order], i) => (
          <li key={i}>
            <strong>{holds ? "Yes" : "No"}</strong>
            <span>
              {CONDITIONS[i]}
              {order && <span class="math">: {vectorText(order, 12)}</span>}
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}

function Series({ count: total, terms }: NumeratorPanel): JSX.Element {
  const basis = entries.result ?? [];
  return (
    <>
      <Formula>
        <var>p</var>(<var>x</var>) ={" "}
        {terms.map(([exponent, coefficient], i) => {
          const size = coefficient.replace("-", "");
          return (
            <span key={i}>
              {i > 0 && (coefficient.startsWith("-") ? " −\u00a0" : " +\u00a0")}
              {(size !== "1" || i === 0) && elided(size)}
              {i > 0 && <Power base="x" exponent={exponent} />}
            </span>
          );
        })}
        {total > terms.length && ` + … (${count(total)} terms)`}
      </Formula>
      <Formula>
        <var>q</var>(<var>x</var>) ={" "}
        {basis.slice(0, MOST_FACTORS).map((entry, i) => (
          <span key={i} class="unbroken">
            (1 − <Power base="x" exponent={entry} />)
          </span>
        ))}
        {basis.length > MOST_FACTORS && " ⋯"}
      </Formula>
    </>
  );
}

function GeneratingFunction(): JSX.Element {
  const series = useJob(() => answer.latestResult && unasked(workers.panel.call("numerator", plainProblem.value)));
  return (
    <>
      <h2>
        <Term is="generating">Generating function</Term>
      </h2>
      <p>
        The series{" "}
        <span class="math">
          <var>p</var>(<var>x</var>)/<var>q</var>(<var>x</var>)
        </span>{" "}
        has the term{" "}
        <span class="math">
          <Power base="x" exponent="M" />
        </span>{" "}
        just when <var>M</var> can be made.
      </p>
      <Result of={series}>{(found) => <Series {...found} />}</Result>
    </>
  );
}

export function Gaps(): JSX.Element {
  const facts = useJob(() => answer.latestResult && workers.panel.call("gaps", plainProblem.value));
  // One worker serves the whole tab, so its parts start from the top.
  const isSettled = ["done", "failed"].includes(facts.outcome.value.status);
  return (
    <>
      <Result of={facts}>
        {(found) => (
          <>
            <List {...found} />
            <TwoCoins {...found} />
            <Share {...found} />
          </>
        )}
      </Result>
      {isSettled && <GeneratorsAndType />}
      {facts.result && <Conditions {...facts.result} />}
      {facts.result && <GeneratingFunction />}
    </>
  );
}
