// The words that go with a mark and with a comparison, each with the button that ends it.
import type { JSX } from "preact";
import { SmallButton } from "../parts/controls";
import { vectorText } from "../parts/format";
import { TradeCoins } from "../parts/handful";
import { Result } from "../parts/jobs";
import { tradeText } from "../parts/trades";
import { marked } from "../state/mark";
import { answer, comparison, entries } from "../state/solution";
import { isAnswerHidden, state } from "../state/store";
import { comparisonSentences, markSentence } from "./sentences";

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
      <TradeCoins given={found.trade?.preelbow ?? found.vector} taken={found.trade?.taken} coins={coins} />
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
