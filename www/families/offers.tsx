// Families to try, while the field has no letter.
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { offsetFamily } from "../state/family";
import { entries } from "../state/solution";
import { setBasis } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";

const FAMOUS: readonly (readonly [name: string, family: string])[] = [
  ["Any two coins", "a, b"],
  ["An arithmetic sequence", "a, a+d, a+2d"],
  ["IMO 1983", "ab, bc, ca"],
  ["Any third coin", "6, 9, n"],
  ["Six in a row", "n..n+5"],
  ["Square offsets", "n, n+1, n+4, n+9"],
  ["Three squares", "n^2, (n+1)^2, (n+2)^2"],
  ["Triangular numbers", "n(n+1)/2, (n+1)(n+2)/2, (n+2)(n+3)/2"],
  ["Mersenne numbers", "2^k-1, 2^(k+1)-1, 2^(k+2)-1"],
];

export function shortened(family: string): string {
  return family.length > 48 ? `${family.slice(0, 45)}…` : family;
}

/** The family in which the least coin on show is n, and the others keep their distances from it. */
function OwnFamily(): JSX.Element | null {
  const job = useJob(
    () => entries.latestResult && workers.letter.call("offsets", { text: entries.latestResult.join() }, true),
  );
  if (!job.result?.length || !entries.result) return null;
  const family = offsetFamily(job.result);
  const least = entries.result.reduce((x, y) => (x.length < y.length || (x.length === y.length && x < y) ? x : y));
  return (
    <Button class="chip" onClick={() => setBasis(family, least)}>
      Your coins' family: <span class="math">{shortened(family)}</span>
    </Button>
  );
}

export function Offers(): JSX.Element {
  return (
    <>
      <p>
        Write your coins with letters, as in <span class="math unbroken">6, 9, n</span> or{" "}
        <span class="math unbroken">a, b</span>, and they are a whole family. You get a slider for each letter, and a
        formula with its proof.
      </p>
      <div class="row" role="group" aria-label="Families to try">
        {FAMOUS.map(([name, family]) => (
          <Button key={name} class="chip" title={family} onClick={() => setBasis(family)}>
            {name}
          </Button>
        ))}
        <OwnFamily />
      </div>
    </>
  );
}
