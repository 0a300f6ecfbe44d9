// An amount that can be made: the way with the fewest coins, how many ways there are, and a list of them.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { AmountPanel, Ways as WayList } from "../generated/core.js";
import { Copy, SmallButton } from "../parts/controls";
import { count, plural, sumText } from "../parts/format";
import { Handful } from "../parts/handful";
import { Result } from "../parts/jobs";
import { Num } from "../parts/numbers";
import { verdict } from "../state/amount";
import { entries, plainProblem } from "../state/solution";
import { state } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";

/** The lengths of the list: at first, and once more is asked for. */
const [FIRST_WAYS, MOST_WAYS] = [100, 1000];

export function Sum({ title, amount, counts }: { title: string; amount: string; counts: string[] }): JSX.Element {
  return (
    <p class="formula">
      <strong>{title}:</strong> <Num value={amount} />{" "}
      <span class="math">= {sumText(counts, entries.result ?? [])}</span>{" "}
      {(counts.length > 24 || counts.some((x) => x.length > 14)) && (
        <Copy text={counts.join(", ")} what="the coefficients" />
      )}
    </p>
  );
}

function List({ ways, whole, onMore }: WayList & { onMore: () => void }): JSX.Element {
  return (
    <>
      <ol class="ways math" aria-label="The ways">
        {ways.map((way, i) => (
          <li key={i}>{sumText(way, entries.result ?? [])}</li>
        ))}
      </ol>
      <p class="aside">
        {!whole && `These are the first ${count(ways.length)}. `}
        {!whole && ways.length === FIRST_WAYS && <SmallButton onClick={onMore}>List more</SmallButton>}{" "}
        <Copy text={ways.map((way) => way.join(", ")).join("\n")} what="the counts of each coin" />
      </p>
    </>
  );
}

/** Where the way is the lit cell and some first coins, the cell's coins are lit too. */
function Coins({ counts, litCell }: { counts: string[]; litCell?: string[] }): JSX.Element {
  const isOfCell = counts.slice(1).join() === litCell?.join();
  const piles = counts.map((count, i) => ({ value: entries.result?.[i] ?? "", count, isLit: isOfCell && i > 0 }));
  return (
    <div aria-hidden="true">
      <Handful piles={piles.toReversed()} />
    </div>
  );
}

export function Ways({ quick, litCell }: { quick: AmountPanel; litCell?: string[] }): JSX.Element {
  const [wantsFewest, wantsCount, listed] = [useSignal(false), useSignal(false), useSignal(0)];
  const asked = () => [plainProblem.value, state.amount.value] as const;
  const fewer = useJob(
    () => verdict.latestResult && wantsFewest.value && workers.amount.call("amount", ...asked(), true),
  );
  const tally = useJob(() => verdict.latestResult && workers.amount.call("wayCount", ...asked(), wantsCount.value));
  const list = useJob(
    () => verdict.latestResult && listed.value > 0 && workers.amount.call("ways", ...asked(), listed.value),
  );

  const best = fewer.result ?? quick;
  const total = tally.result?.count;
  return (
    <>
      <Sum title="Yes" amount={best.amount} counts={best.counts ?? []} />
      <Coins counts={best.counts ?? []} litCell={litCell} />
      <p class="aside">
        {total === "1" ? (
          "That is the only way."
        ) : (
          <>
            {best.fewest ? `That is ${plural(best.fewest, "coin")}, the fewest possible.` : "Fewer coins may do."}{" "}
            {!best.fewest && !wantsFewest.value && (
              <SmallButton onClick={() => (wantsFewest.value = true)}>Find the fewest</SmallButton>
            )}{" "}
            {total && `There are ${count(total)} ways.`}
            {total && total.length > 15 && <Copy text={total} what="the number of ways" />}
            {tally.result && !total && (
              <SmallButton onClick={() => (wantsCount.value = true)}>Count the ways</SmallButton>
            )}{" "}
            <SmallButton onClick={() => (listed.value = listed.value > 0 ? 0 : FIRST_WAYS)}>
              {listed.value > 0 ? "Hide the list" : "List the ways"}
            </SmallButton>
          </>
        )}
      </p>
      <Result of={fewer} />
      {wantsCount.value && <Result of={tally} />}
      <div aria-live="off">
        <Result of={list}>{(found) => <List {...found} onMore={() => (listed.value = MOST_WAYS)} />}</Result>
      </div>
    </>
  );
}
