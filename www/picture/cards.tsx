// The words that go with a mark and with a comparison, each with the button that ends it.
import type { JSX } from "preact";
import type { MarkDetail } from "../generated/core.js";
import { SmallButton } from "../parts/controls";
import { vectorText } from "../parts/format";
import { Handful, type Pile } from "../parts/handful";
import { Result } from "../parts/jobs";
import { tradeText } from "../parts/trades";
import { marked } from "../state/mark";
import { answer, comparison, entries } from "../state/solution";
import { isAnswerHidden, state } from "../state/store";
import { comparisonSentences, markSentence } from "./sentences";

/** Longer coins do not fit on a drawn coin. */
const MOST_DIGITS = 6;
/** More coins than two rows would push the words out of the card. */
const MOST_LOOSE = 6;

function pilesOf(counts: string[], coins: string[], isLit: boolean): Pile[] {
  return counts.map((count, i) => ({ count, value: coins[i] ?? "", isLit }));
}

function Coins({ found: { vector, trade }, coins }: { found: MarkDetail; coins: string[] }): JSX.Element | null {
  if (coins.some((coin) => coin.length > MOST_DIGITS)) return null;
  return (
    <div class="trade" aria-hidden="true">
      <Handful mostLoose={MOST_LOOSE} piles={pilesOf(trade?.preelbow ?? vector, coins.slice(1), true)} />
      {trade && <strong>=</strong>}
      {trade && <Handful mostLoose={MOST_LOOSE} piles={pilesOf(trade.taken, coins, false)} />}
    </div>
  );
}

export function MarkCard(): JSX.Element | null {
  const [found, coins] = [marked.result, entries.result];
  if (!found || !coins) return null;
  return (
    <div class="mark-card" role="group" aria-label="Chosen">
      <p class="row">
        <strong>
          {found.kind} <span class="math">{vectorText(found.vector, 9)}</span>
        </strong>
        <SmallButton onClick={() => (state.mark.value = "")}>Clear</SmallButton>
      </p>
      <Coins found={found} coins={coins} />
      <p aria-live="polite">
        {found.trade && <span class="math">{tradeText(found.trade, coins)}. </span>}
        {markSentence(found, coins)}
      </p>
    </div>
  );
}

export function ComparisonCard(): JSX.Element {
  const g = isAnswerHidden.value ? undefined : answer.result?.g;
  return (
    <div class="comparison" role="group" aria-label="Comparison" aria-live="polite">
      {comparison.outcome.value.failure && "The coins to compare with have no picture."}
      <Result of={comparison}>{(found) => <span>{comparisonSentences(found, entries.result ?? [], g)} </span>}</Result>
      <SmallButton onClick={() => (state.compare.value = "")}>Stop comparing</SmallButton>
    </div>
  );
}
