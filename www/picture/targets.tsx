// The points that can be chosen, as buttons over the picture, so that keys and screen readers reach them too.
import { computed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Target } from "../generated/core.js";
import { Button } from "../parts/controls";
import { cellText } from "../parts/format";
import { ARROWS } from "../parts/keys";
import { pickSum } from "../state/construction";
import { entries, overview } from "../state/solution";
import { staging } from "../state/staging";
import { size } from "./covers";
import { annotations } from "./stage";

/** The pixels that an option's ring needs, across and down: alone, and with its tag. */
const [BARE_ROOM, TAGGED_ROOM] = [
  [20, 20],
  [64, 42],
] as const;

export function targetOfCell(cell: readonly (number | string)[]): HTMLElement | null {
  return document.querySelector(`.targets [data-cell="${cell.join()}"]`);
}

/** Whether the picture has every option of a question, each far enough from the others to be read and tapped. */
export const holdsOptions = computed(() => {
  const [{ targets }, { sketch, tags }] = [annotations.value, staging.value];
  const [across, down] = tags ? TAGGED_ROOM : BARE_ROOM;
  const isApart = (one: Target, other: Target): boolean =>
    one === other || Math.abs(one.at[0] - other.at[0]) >= across || Math.abs(one.at[1] - other.at[1]) >= down;
  const areApart = (): boolean => targets.every((one) => targets.every((other) => isApart(one, other)));
  return targets.length === sketch?.choices?.length && areApart();
});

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
  const { tags = {}, hasOptions, onPoint = pickSum, sketch } = staging.value;
  // A steady order keeps each button in its place in the page, and so keeps its focus.
  const targets = annotations.value.targets.toSorted((x, y) => x.point.join().localeCompare(y.point.join()));
  const current = targets.find(({ point }) => point.join() === focused.value) ?? targets[0];
  if (!current || !overview.value || (hasOptions && !holdsOptions.value)) return null;
  const press = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    targetOfCell((neighbour(current, arrow, targets) ?? current).point)?.focus({ preventScroll: true });
  };
  const nameOf = ({ point, caption }: Target): string =>
    sketch?.choices ? caption : `${caption}: ${cellText(point, entries.result ?? [])}`;
  const button = (target: Target): JSX.Element => {
    const [[x, y], [width, height], key] = [target.at, target.size, target.point.join()];
    return (
      <Button
        key={key}
        class={target.isHidden ? "behind" : undefined}
        aria-label={nameOf(target)}
        data-cell={key}
        tabIndex={hasOptions || target === current ? 0 : -1}
        style={{ left: `${x - width / 2}px`, top: `${y - height / 2}px`, width: `${width}px`, height: `${height}px` }}
        onFocus={() => (focused.value = key)}
        onClick={() => onPoint(target.point)}
      >
        {tags[key] && (
          <span class="tag" style={{ "--across": x / size.value.width }}>
            {tags[key]}
          </span>
        )}
      </Button>
    );
  };
  return (
    <div
      class={hasOptions ? "targets ringed" : "targets"}
      role="group"
      aria-label="Cells. Arrow keys move between them."
      onKeyDown={press}
    >
      {targets.map(button)}
    </div>
  );
}
