// The proof for the class of the member on show, laid out like the paper's Table 4.
import { useSignal } from "@preact/signals";
import { Fragment, type ComponentChildren, type JSX } from "preact";
import { useEffect } from "preact/hooks";
import { plainPolynomial } from "../algebra";
import type { ClassProof, FamilyProof, Formulas, Item } from "../generated/core.js";
import { Button, Scroller, SmallButton } from "../parts/controls";
import { elided } from "../parts/format";
import { Result } from "../parts/jobs";
import { Term } from "../parts/terms";
import { download } from "../picture/export";
import { formulaFamily, latestMember, member } from "../state/family";
import { slideTo } from "../state/sliding";
import { overview, pointAt, pointed, pointingAt } from "../state/solution";
import { setBasis, state } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { firstCovered, statementOf } from "./cases";
import { proofDocument } from "./document";
import { Compared, Congruence, Poly, PolyVector } from "./typeset";

/** A table has at most so many rows. The saved proof has them all. */
const MOST_ROWS = 60;

interface Props {
  letter: string;
  frobenius: Formulas;
  /** Only the saved proof needs these, and they can come later. */
  gaps: Formulas | undefined;
}

interface Row {
  cells: [ComponentChildren, ComponentChildren];
  /** What it is in the picture, if it is there. */
  item?: Item | false;
}

function Table({ headings, rows }: { headings: [string, string]; rows: Row[] }): JSX.Element {
  const pointedItem = JSON.stringify(pointed.value?.item);
  return (
    <>
      <Scroller label={headings.join(" and ")}>
        <table class="formulas proof" onMouseLeave={() => pointAt(undefined)}>
          <thead>
            <tr>
              <th>{headings[0]}</th>
              <th>{headings[1]}</th>
            </tr>
          </thead>
          <tbody class="math">
            {rows.slice(0, MOST_ROWS).map(({ cells, item }, i) => (
              <tr
                key={i}
                tabIndex={item ? 0 : undefined}
                class={item && JSON.stringify(item) === pointedItem ? "selected" : undefined}
                {...pointingAt(item || undefined)}
              >
                <td>{cells[0]}</td>
                <td>{cells[1]}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {rows.length > MOST_ROWS && <p class="aside">The saved proof has all {rows.length} rows.</p>}
    </>
  );
}

function Working(props: { letter: string; family: FamilyProof; proof: ClassProof; isOnShow: boolean }): JSX.Element {
  const { letter, family, proof, isOnShow } = props;
  const poly = (of: FamilyProof["coins"][number]): JSX.Element => <Poly of={of} letter={letter} />;
  const vector = (of: FamilyProof["coins"]): JSX.Element => <PolyVector of={of} letter={letter} />;
  const firstCoin = <span class="math">{family.coins.slice(0, 1).map(poly)}</span>;

  // From the threshold on, the certificate and the picture list their vectors in the same order.
  const elbows = proof.elbows.map(([elbow, relation], i): Row => ({
    cells: [vector(elbow), vector(relation)],
    item: isOnShow && { elbow: i },
  }));
  const corners = proof.corners.map(([corner, weight], i): Row => {
    const marked = <span class={i === proof.heaviestCorner ? "corner" : undefined}>{poly(weight)}</span>;
    return { cells: [vector(corner), marked], item: isOnShow && { corner: i } };
  });
  const boxes = proof.boxes.map(([sides, volume]): Row => {
    const product = sides.map(([low, high], axis) => (
      <Fragment key={axis}>
        {axis > 0 && " × "}[{poly(low)}, {poly(high)})
      </Fragment>
    ));
    return { cells: [product, poly(volume)] };
  });
  return (
    <ol class="proof-steps">
      <li>
        Each relation counts coins that add up to 0. It trades its <Term is="elbows">elbow</Term> for a point with the
        same remainder that is lighter, or wins the tie. So the <Term is="domain">domain</Term> has nothing at or past
        an elbow.
        <Table headings={["Elbow", "Relation"]} rows={elbows} />
      </li>
      <li>
        What the elbows leave splits into these boxes. Their volumes add up to {firstCoin}, the first coin. The domain
        has just that many cells, so it fills them.
        <Table headings={["Box", "Volume"]} rows={boxes} />
      </li>
      <li>
        The heaviest cell is a <Term is="corners">corner</Term>, and the weight in blue is the greatest.
        <Table headings={["Corner", "Weight"]} rows={corners} />
      </li>
      <li>
        Take the first coin away from that:{" "}
        <span class="math">
          <var>g</var>&nbsp;=&nbsp;{poly(proof.frobeniusNumber)}
        </span>
      </li>
    </ol>
  );
}

/** The proof of one class, and why the picture does not show it, if it does not. */
function OneClass({ letter, family, n }: { letter: string; family: FamilyProof; n: bigint }): ComponentChildren {
  const [proof] = family.classes;
  if (!proof) {
    return family.sharing.map(([residue, modulus, factor]) => (
      <p key={residue}>
        For <Congruence of={{ residues: [residue], modulus }} letter={letter} /> every coin is a multiple of{" "}
        {elided(factor)}, so there is no last gap.
      </p>
    ));
  }
  const { residue, modulus } = proof;
  const threshold = BigInt(proof.threshold);
  const first = firstCovered(proof);
  const reordered = family.coins.map((coin) => plainPolynomial(coin, letter)).join(", ");
  const hasRuns = overview.value && overview.value.elbows.runCount + overview.value.corners.runCount > 0;
  return (
    <>
      <p>
        This is the proof for <Congruence of={{ residues: [residue], modulus }} letter={letter} />, from{" "}
        <Compared letter={letter} sign="=" to={first} /> on. Smaller members were solved one by one.{" "}
        {n < threshold && (
          <SmallButton onClick={() => slideTo(first)}>
            Show <Compared letter={letter} sign="=" to={first} />
          </SmallButton>
        )}
      </p>
      {!family.isAsTyped && (
        <p>
          It takes the coins in rising order, without repeats, and the picture does not.{" "}
          <SmallButton onClick={() => setBasis(reordered, state.n.value)}>Sort the coins</SmallButton>
        </p>
      )}
      <Working
        letter={letter}
        family={family}
        proof={proof}
        isOnShow={n >= threshold && family.isAsTyped && !hasRuns}
      />
    </>
  );
}

/** The proof of every class can take long to write out, so it is a job that can be cancelled. */
function SaveProof({ letter, frobenius, gaps }: Props): JSX.Element {
  const isWanted = useSignal(false);
  const job = useJob(() => {
    const family = formulaFamily.value;
    return isWanted.value && family !== undefined && workers.formula.call("proof", { text: family }, undefined);
  });
  useEffect(() => {
    if (!job.result || !gaps) return;
    const text = proofDocument(job.result, statementOf("g", letter, frobenius), statementOf("N", letter, gaps));
    download(new Blob([text], { type: "application/x-tex" }), "frobenius-proof.tex");
    isWanted.value = false;
  }, [job.result, gaps]);
  return (
    <>
      <p>
        <Button disabled={!gaps} onClick={() => (isWanted.value = true)}>
          Save the whole proof as LaTeX
        </Button>
      </p>
      <Result of={job} />
    </>
  );
}

export function Proof(props: Props): JSX.Element {
  const job = useJob(() => {
    const [family, n] = [formulaFamily.value, latestMember.value];
    return family !== undefined && n !== undefined && workers.formula.call("proof", { text: family }, String(n));
  });
  const n = member.value;
  return (
    <>
      {n !== undefined && (
        <Result of={job}>{(family) => <OneClass letter={props.letter} family={family} n={n} />}</Result>
      )}
      <SaveProof {...props} />
    </>
  );
}
