// The sliders under the picture, each present only while it has something to move.
import type { JSX } from "preact";
import type { Summary } from "../generated/core.js";
import { Choice, Slider } from "../parts/controls";
import { elided } from "../parts/format";
import { SWEEP_STEPS } from "../state/model";
import { entries } from "../state/solution";
import { state, update } from "../state/store";
import { summary } from "./stage";

/** Sliders for more hidden axes than this could not be told apart. */
const MOST_SLIDERS = 40;

function Slice({ axes, sliders }: Summary): JSX.Element {
  const generator = (axis: number): string => `× ${elided(entries.result?.[axis + 1] ?? "", 12)}`;
  const options = [...axes, ...sliders.map(({ axis }) => axis)]
    .sort((x, y) => x - y)
    .map((axis) => [axis, generator(axis)] as const);
  // Choosing an axis that is already on show swaps the two.
  const choose = (place: number, axis: number): void =>
    update({ axes: axes.map((old, i) => (i === place ? axis : old === axis ? (axes[place] ?? old) : old)), slice: [] });
  const move = (axis: number, position: number): void =>
    update({ slice: [...state.slice.value.filter(([other]) => other !== axis), [axis, position]] });
  return (
    <>
      <div class="axes">
        {axes.map((axis, place) => (
          <Choice
            key={place}
            label={`${"xyz"[place] ?? ""} axis`}
            value={axis}
            options={options}
            onChange={(chosen) => choose(place, chosen)}
          />
        ))}
        {state.slice.value.length > 0 ? (
          <button type="button" onClick={() => update({ slice: [] })}>
            Reset the slice
          </button>
        ) : (
          <span class="aside">A slice through a shape of {options.length} dimensions.</span>
        )}
      </div>
      {sliders
        .filter(({ steps }) => steps > 0)
        .slice(0, MOST_SLIDERS)
        .map(({ axis, steps, position, value }) => (
          <Slider
            key={axis}
            label={generator(axis)}
            max={steps}
            value={state.slice.value.find(([other]) => other === axis)?.[1] ?? position}
            shown={value}
            onInput={(to) => move(axis, to)}
          />
        ))}
    </>
  );
}

export function Sliders(): JSX.Element {
  const [shown, sweep] = [summary.value, state.sweep.value];
  const isTiled = state.layers.value.includes("tiling") && shown?.layers.some(([layer]) => layer === "tiling");
  return (
    <div class="sliders">
      {sweep !== undefined && (
        <Slider
          label="Weight up to"
          max={SWEEP_STEPS}
          value={sweep}
          shown={shown?.swept ?? ""}
          onInput={(to) => (state.sweep.value = to)}
        />
      )}
      {isTiled && (
        <Slider label="Pull apart" max={100} value={state.apart.value} onInput={(to) => (state.apart.value = to)} />
      )}
      {shown && shown.sliders.length > 0 && <Slice {...shown} />}
    </div>
  );
}
