// The place of the mark's card in the page. The card is downloaded once there is a mark.
import type { JSX } from "preact";
import { OnDemand, componentOf } from "../parts/on-demand";
import { mark } from "../state/solution";

const MarkCard = componentOf(new OnDemand("This explanation", () => import("./cards")), "MarkCard");

export function Mark(): JSX.Element | null {
  return mark.value ? <MarkCard /> : null;
}
