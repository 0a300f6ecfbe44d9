// What it means that the coins share a factor. It takes the place of the answer.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { elided, listText } from "../parts/format";
import { Num } from "../parts/numbers";
import { beingTyped } from "../parts/typing";
import { letter } from "../state/family";
import { latestHasCommonFactor, plainProblem } from "../state/solution";
import { setBasis, state } from "../state/store";
import { startJob } from "../worker/job";
import { workers } from "../worker/queue";

const division = startJob(() => latestHasCommonFactor.value && workers.domain.call("commonFactor", plainProblem.value));

export function CommonFactor({ basis }: { basis: string[] }): JSX.Element | null {
  const found = division.result;
  if (!found) return null;
  const [factor, from] = [elided(found.factor), found.everyMultipleFrom];
  if (beingTyped.value === state.basis) {
    return <p class="unfinished aside">So far every coin is a multiple of {factor}. You can add another.</p>;
  }
  return (
    <div class="factor">
      <p>
        Coins of {listText(basis)} make only multiples of {factor}, so there is no largest amount that they miss.{" "}
        {from === "0" && `They make every multiple of ${factor}.`}
        {from !== undefined && from !== "0" && (
          <>
            But from <Num value={from} /> on, they make every multiple of {factor}.
          </>
        )}
      </p>
      {basis.length > 1 && !letter.value && (
        <Button onClick={() => setBasis(found.divided.join(", "))}>Divide by {factor}</Button>
      )}
    </div>
  );
}
