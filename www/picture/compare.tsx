// The button that starts a comparison, and the place of its card. The card is downloaded once there is a comparison.
import type { JSX } from "preact";
import { SmallButton } from "../parts/controls";
import { OnDemand, componentOf } from "../parts/on-demand";
import { letter } from "../state/family";
import { isShowing } from "../state/show";
import { compared, entries, overview } from "../state/solution";
import { isSpare, state } from "../state/store";

const ComparisonCard = componentOf(new OnDemand("This explanation", () => import("./cards")), "ComparisonCard");

export function Comparison(): JSX.Element | null {
  return compared.value && !isSpare.value ? <ComparisonCard /> : null;
}

/** Keeps the coins on show, and hands over to the field for the next. */
function compare(): void {
  state.compare.value = letter.value ? (entries.result ?? []).join(", ") : state.basis.value;
  const field = document.querySelector<HTMLTextAreaElement>("#basis");
  field?.focus();
  field?.setSelectionRange(field.value.length, field.value.length);
}

export function CompareButton(): JSX.Element | null {
  return overview.value && !isSpare.value && !isShowing.value ? (
    <SmallButton onClick={compare}>Compare</SmallButton>
  ) : null;
}
