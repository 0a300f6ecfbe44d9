// How many amounts cannot be made, and a chart of where they lie.
import type { JSX } from "preact";
import type { Chart } from "../generated/core.js";
import { elided } from "../parts/format";
import { Result } from "../parts/jobs";
import { Digits, Grouped } from "../parts/numbers";
import { answer, plainProblem } from "../state/solution";
import { useJob } from "../worker/job";
import { unasked, workers } from "../worker/queue";

/** The share of a bar's place that it fills. */
const BAR = 0.84;

function Bars({ shares, barWidth, lastGapAt, isSampled }: Chart): JSX.Element {
  const g = elided(answer.result?.g ?? "", 12);
  const bars = (heights: number[]): string =>
    heights.map((height, i) => `M${i + (1 - BAR) / 2} 1v${-height}h${BAR}v${height}z`).join("");
  const place = `${(100 * lastGapAt) / shares.length}%`;
  return (
    <figure class="chart">
      <svg
        role="img"
        aria-label={`The share of amounts that can be made, from 0 to just past ${g}, where it reaches them all.`}
        viewBox={`0 0 ${shares.length} 1`}
        preserveAspectRatio="none"
      >
        <path class="all" d={bars(shares.map(() => 1))} />
        <path class="share" d={bars(shares)} />
      </svg>
      <div class="ends" aria-hidden="true">
        <span>0</span>
        <strong style={{ "--at": place }}>{g}</strong>
      </div>
      <figcaption class="aside">
        {barWidth === "1" ? "Green amounts can be made" : "Green is the share that can be made"}
        {isSampled && ", estimated from a sample"}.
      </figcaption>
    </figure>
  );
}

export function Census(): JSX.Element {
  const job = useJob(() => answer.latestResult && unasked(workers.panel.call("census", plainProblem.value)));
  return (
    <div class="census">
      <Result of={job} offer="Count the gaps">
        {({ gapCount, chart }) => (
          <>
            <h2>
              {gapCount === "0" ? (
                "Every amount can be made"
              ) : (
                <>
                  <Grouped digits={gapCount} /> {gapCount === "1" ? "amount" : "amounts"} cannot be made{" "}
                  <Digits value={gapCount} />
                </>
              )}
            </h2>
            {chart && <Bars {...chart} />}
          </>
        )}
      </Result>
    </div>
  );
}
