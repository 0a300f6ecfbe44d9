// The cells that can be chosen, as buttons over the picture, so that keys and screen readers reach them too.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Item, Target } from "../generated/core.js";
import { Button } from "../parts/controls";
import { cellText } from "../parts/format";
import { ARROWS } from "../parts/keys";
import { pickSum } from "../state/construction";
import { entries, overview, problem, settings } from "../state/solution";
import { staging } from "../state/staging";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { annotations } from "./stage";

export function targetOfCell(cell: readonly number[]): HTMLElement | null {
  return document.querySelector(`.targets [data-cell="${cell.join()}"]`);
}

function choose(cell: number[]): void {
  const { onCell } = staging.value;
  if (onCell) onCell(cell);
  else void pickSum(cell);
}

/** Where only the corners have buttons, a tap on any other cell is a choice all the same. */
export async function chooseItem(item: Item): Promise<void> {
  if (settings.value.activity !== "corners") return;
  const asked = problem.value;
  const found = await ask(workers.domain.call("detail", asked, settings.value, item)).catch(() => undefined);
  if (found && asked === problem.value) choose(found.row.vector.map(Number));
}

/** The nearest target in a direction on the screen. Straight ahead counts as nearer than off to the side. */
function neighbour(from: Target, [right, down]: readonly [number, number], targets: Target[]): Target | undefined {
  let best: { target: Target; cost: number } | undefined;
  for (const target of targets) {
    const [x, y] = [target.at[0] - from.at[0], target.at[1] - from.at[1]];
    const [ahead, aside] = [x * right + y * down, Math.abs(x * down - y * right)];
    const cost = ahead + 2 * aside;
    if (ahead > 1 && (!best || cost < best.cost)) best = { target, cost };
  }
  return best?.target;
}

export function Targets(): JSX.Element | null {
  const focused = useSignal("");
  // A steady order keeps each button in its place in the page, and so keeps its focus.
  const targets = annotations.value.targets.toSorted((x, y) => x.cell.join().localeCompare(y.cell.join()));
  const current = targets.find(({ cell }) => cell.join() === focused.value) ?? targets[0];
  if (!current || !overview.value) return null;
  const { tags = {} } = staging.value;
  const press = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    targetOfCell((neighbour(current, arrow, targets) ?? current).cell)?.focus({ preventScroll: true });
  };
  return (
    <div class="targets" role="group" aria-label="Cells. Arrow keys move between them." onKeyDown={press}>
      {targets.map(({ cell, caption, at: [x, y], size: [width, height], isHidden }) => (
        <Button
          key={cell.join()}
          class={isHidden ? "behind" : undefined}
          aria-label={`${caption}: ${cellText(cell, entries.result ?? [])}`}
          data-cell={cell.join()}
          tabIndex={cell === current.cell ? 0 : -1}
          style={{ left: `${x - width / 2}px`, top: `${y - height / 2}px`, width: `${width}px`, height: `${height}px` }}
          onFocus={() => (focused.value = cell.join())}
          onClick={() => choose(cell)}
        >
          {tags[cell.join()] && <span class="tag">{tags[cell.join()]}</span>}
        </Button>
      ))}
    </div>
  );
}
