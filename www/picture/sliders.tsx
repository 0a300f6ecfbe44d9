// The sliders under the picture, each present only while it has something to move.
import type { JSX } from "preact";
import { Slider } from "../parts/controls";
import { SWEEP_STEPS } from "../state/model";
import { state } from "../state/store";
import { FurtherAxes } from "./slices";
import { summary } from "./stage";

export function Sliders(): JSX.Element {
  const [shown, sweep] = [summary.value, state.sweep.value];
  const isTiled = state.layers.value.includes("tiling") && shown?.layers.some(([layer]) => layer === "tiling");
  return (
    <div class="sliders">
      {sweep !== undefined && shown?.face === "staircase" && (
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
      {shown && <FurtherAxes sliders={shown.sliders} />}
    </div>
  );
}
