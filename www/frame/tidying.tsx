// Remarks on coins that add nothing or are out of order, each with a button that puts it right.
import type { JSX } from "preact";
import { SmallButton } from "../parts/controls";
import { elided, listText, sumText } from "../parts/format";
import { letter } from "../state/family";
import { redundancy, sortCoins } from "../state/solution";
import { setBasis } from "../state/store";

export function Tidying(): JSX.Element | null {
  if (!redundancy.result) return null;
  const { made, repeated, needed, counts, least } = redundancy.result;
  // The buttons would put one member in the place of a whole family.
  const canMend = !letter.value;
  return (
    <>
      {needed.length > 0 && (
        <p class="reading redundant">
          {made.length > 0 && (
            <>
              {listText(made)}{" "}
              {made.length === 1 ? "adds no new amounts, since " : "add no new amounts. For instance, "}
              <span class="math">
                {elided(made[0] ?? "", 14)} = {sumText(counts, needed)}
              </span>
              .{" "}
            </>
          )}
          {repeated.length > 0 &&
            `${listText(repeated)} ${repeated.length === 1 ? "is" : "are"} there more than once. `}
          {canMend && <SmallButton onClick={() => setBasis(needed.join(", "))}>Remove</SmallButton>}
        </p>
      )}
      {least && canMend && (
        <p class="reading">
          The picture is simplest with {elided(least, 14)} first. <SmallButton onClick={sortCoins}>Sort</SmallButton>
        </p>
      )}
    </>
  );
}
