// An equation names both the coins and an amount, as Mathematica's FrobeniusSolve does. So the page offers to fill both fields.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { setBasis, state } from "../state/store";
import type { Failure } from "../worker/protocol";

/** The list, the amount, and perhaps how many solutions are wanted. */
const CALL = /FrobeniusSolve\s*\[\s*\{([^{}]+)\}\s*,([^,[\]]+)(?:,[^,[\]]+)?\]/;

/** `text` is that of a field that could not be read. */
export function BothFieldsOffer({ text, failure }: { text: string; failure: Failure }): JSX.Element | null {
  const fromCall = CALL.exec(text.slice(0, 100_000))?.slice(1) ?? [];
  const [basis, amount] = (failure.equation ?? fromCall).map((piece) => piece.trim());
  if (!basis || !amount) return null;
  const fill = (): void =>
    batch(() => {
      setBasis(basis);
      state.amount.value = amount;
    });
  return (
    <Button onClick={fill}>
      {basis.length + amount.length < 50 ? `Make ${amount} from coins of ${basis}` : "Use its coins and its amount"}
    </Button>
  );
}
