// The Algorithm tab: how the answer was found.
import type { JSX } from "preact";
import { duration, elided, vectorText } from "../parts/format";
import { methodOf } from "../parts/glossary";
import { Formula, Grouped } from "../parts/numbers";
import type { Panel } from "../parts/on-demand";
import { answer, entries, overview } from "../state/solution";
import { state } from "../state/store";
import { FoldedSection, Spoiler, foldedPart } from "./sections";

const [Methods, Bounds] = [foldedPart("Methods"), foldedPart("Bounds")];

const COIN_DIGITS = 14;
/** A longer corner is written without its zeros. */
const MOST_ENTRIES = 6;

/** The Frobenius corner's weight less a, as the paper writes it. */
function DotProduct({ g }: { g: string }): JSX.Element | null {
  const [corner, [a = "", ...b] = []] = [overview.value?.frobeniusCorner, entries.result];
  if (!corner?.length) return null;
  const isUsed = (_: string, i: number): boolean => corner.length <= MOST_ENTRIES || corner[i] !== "0" || g === "-1";
  return (
    <Formula>
      <span class="corner">{vectorText(corner.filter(isUsed), COIN_DIGITS)}</span>·
      {vectorText(b.filter(isUsed), COIN_DIGITS)} − {elided(a, COIN_DIGITS)} = <Grouped digits={g} />
    </Formula>
  );
}

export function Algorithm({ Steps }: { Steps: Panel }): JSX.Element {
  const found = state.step.value === 0 ? answer.result : undefined;
  return (
    <Spoiler>
      {found && (
        <div>
          <p>
            The answer is exact. It was found by {methodOf(found)}, in {duration(found.milliseconds)}.
          </p>
          <DotProduct g={found.g} />
        </div>
      )}
      <Steps />
      <FoldedSection name="methods" title="Compare the methods">
        <Methods />
      </FoldedSection>
      <FoldedSection name="bounds" title="Quick bounds on the answer">
        <Bounds />
      </FoldedSection>
    </Spoiler>
  );
}
