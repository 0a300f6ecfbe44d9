// A remark on the entries that the others make.
import type { JSX } from "preact";
import { elided, listText, sumText } from "../parts/format";
import { redundancy } from "../state/solution";

export function Redundant(): JSX.Element | null {
  const found = redundancy.result;
  if (!found || found.made.length + found.repeated.length === 0) return null;
  const { made, repeated, generators, counts } = found;
  return (
    <p class="reading redundant">
      {made.length > 0 && (
        <>
          {made.length === 1 ? `The coin of ${listText(made)} adds` : `The coins of ${listText(made)} add`} no new
          amounts{made.length === 1 ? ", since " : ". For instance, "}
          <span class="math">
            {elided(made[0] ?? "", 14)} = {sumText(counts, generators)}
          </span>
          .{" "}
        </>
      )}
      {repeated.length > 0 && `${listText(repeated)} ${repeated.length === 1 ? "is" : "are"} there more than once.`}
    </p>
  );
}
