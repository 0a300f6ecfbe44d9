// The proof of a family in one letter, for the class of the member on show.
import type { ComponentChildren, JSX } from "preact";
import type { FamilyProof, Formulas } from "../generated/core.js";
import { SmallButton } from "../parts/controls";
import { elided } from "../parts/format";
import { Result } from "../parts/jobs";
import { formulaFamily, latestValues, member } from "../state/family";
import { slideTo } from "../state/sliding";
import { overview } from "../state/solution";
import { setBasis, state } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { firstCovered, statementOf } from "./cases";
import { classesDocument } from "./document";
import { SaveProof } from "./save-proof";
import { Compared, Congruence } from "./typeset";
import { Steps } from "./working";

interface Props {
  letter: string;
  frobenius: Formulas;
  /** Only the saved proof needs these, and they can come later. */
  gaps: Formulas | undefined;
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
  const [first, firstDistinct] = [firstCovered(proof, proof.threshold), firstCovered(proof, proof.distinctFrom)];
  const reordered = family.coins.join(", ");
  const hasRuns = overview.value && overview.value.elbows.runCount + overview.value.corners.runCount > 0;
  return (
    <>
      <p>
        This is the proof for <Congruence of={{ residues: [residue], modulus }} letter={letter} />, from{" "}
        <Compared letter={letter} sign="=" to={first} /> on. Smaller members were solved one by one.{" "}
        {n < firstDistinct && (
          <SmallButton onClick={() => slideTo(firstDistinct)}>
            Show <Compared letter={letter} sign="=" to={firstDistinct} />
          </SmallButton>
        )}
      </p>
      {!family.isAsTyped && (
        <p>
          It takes the coins as {reordered}, but the picture takes them as you typed them.{" "}
          <SmallButton onClick={() => setBasis(reordered, state.n.value)}>Use the proof’s order</SmallButton>
        </p>
      )}
      <Steps of={proof.working} isOnShow={n >= firstDistinct && family.isAsTyped && !hasRuns} />
    </>
  );
}

export function Proof({ letter, frobenius, gaps }: Props): JSX.Element {
  const job = useJob(() => {
    const [family, n] = [formulaFamily.value, latestValues.value?.[0]];
    return family !== undefined && n !== undefined && workers.formula.call("proof", { text: family }, String(n));
  });
  const n = member.value;
  return (
    <>
      {n !== undefined && <Result of={job}>{(family) => <OneClass letter={letter} family={family} n={n} />}</Result>}
      <SaveProof
        call={(text) => workers.formula.call("proof", { text }, undefined)}
        write={
          gaps &&
          ((family) => classesDocument(family, statementOf("g", letter, frobenius), statementOf("N", letter, gaps)))
        }
      />
    </>
  );
}
