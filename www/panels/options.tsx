// The Picture tab: what is drawn, and from where it is seen.
import type { JSX } from "preact";
import type { View } from "../generated/core.js";
import { Button, Choice, Switch } from "../parts/controls";
import { elided } from "../parts/format";
import { ARROWS } from "../parts/keys";
import { KEY_STEP } from "../picture/gestures";
import { AxisChoices } from "../picture/slices";
import { drag, isSpinning, summary } from "../picture/stage";
import { FIGURES } from "../state/examples";
import { SWEEP_STEPS } from "../state/model";
import { entries, plainProblem } from "../state/solution";
import { setBasis, state, update } from "../state/store";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { Exports } from "./exports";

const ALONG: readonly (readonly [string, Partial<View>])[] = [
  ["x", { yaw: 0, pitch: 0 }],
  ["y", { yaw: 90, pitch: 0 }],
  ["z", { yaw: 270, pitch: 90 }],
];
const MOST_CHOICES = 200;

function look(change: Partial<View>): void {
  isSpinning.value = false;
  state.view.value = { ...state.view.value, ...change };
}

function Nudges({ verb, slides }: { verb: string; slides: boolean }): JSX.Element {
  return (
    <div class="row">
      <span>{verb}</span>
      {Object.entries(ARROWS).map(([key, [x, y]], i) => (
        <Button
          key={key}
          aria-label={`${verb} ${key.slice(5).toLowerCase()}`}
          onClick={() => drag(x * KEY_STEP, y * KEY_STEP, slides)}
        >
          {"←→↑↓"[i]}
        </Button>
      ))}
    </div>
  );
}

function Order(): JSX.Element {
  const basis = entries.result ?? [];
  const lead = (index: number): void => setBasis([basis[index], ...basis.filter((_, i) => i !== index)].join(", "));
  const sort = async (): Promise<void> => {
    const problem = plainProblem.value;
    const sorted = await ask(workers.panel.call("sorted", problem));
    if (problem === plainProblem.value) setBasis(sorted.join(", "));
  };
  return (
    <div class="row">
      <Choice
        key={state.basis.value.slice(0, 200)}
        label="Coin to divide by"
        value={0}
        options={basis.slice(0, MOST_CHOICES).map((entry, i) => [i, elided(entry, 14)])}
        onChange={lead}
      />
      <Button disabled={basis.length === 0} onClick={() => void sort()}>
        Sort
      </Button>
    </div>
  );
}

export function Options(): JSX.Element {
  const isSolid = summary.value?.flat === false;
  return (
    <>
      <h2>The paper's figures</h2>
      <div class="row">
        {FIGURES.map(({ name, preset }) => (
          <Button key={name} class="chip" onClick={() => update({ ...preset, step: 0 })}>
            <span class="aside">{name.split(": ")[0]}</span> {name.split(": ")[1]}
          </Button>
        ))}
      </div>
      <h2>Save as</h2>
      <Exports />
      <h2>Show</h2>
      <Switch
        label="Sweep by weight"
        on={state.sweep.value !== undefined}
        onChange={(on) => (state.sweep.value = on ? SWEEP_STEPS * 0.6 : undefined)}
      />
      <Choice
        label="Scale of the axes"
        value={state.scale.value}
        options={[
          ["auto", "Automatic"],
          ["equal", "Equal units"],
          ["weight", "By the coins' values"],
          ["fit", "To fit"],
        ]}
        onChange={(scale) => (state.scale.value = scale)}
      />
      {!isSolid && (
        <Choice
          label="Label cells by"
          value={state.labels.value}
          options={[
            ["weight", "Weight"],
            ["residue", "Remainder"],
            ["monomial", "Monomial"],
          ]}
          onChange={(labels) => update({ labels, layers: [...new Set([...state.layers.value, "labels" as const])] })}
        />
      )}
      {summary.value && (entries.result?.length ?? 0) > 4 && <AxisChoices axes={summary.value.axes} />}
      <Order />
      <h2>View</h2>
      {isSolid && (
        <>
          <div class="row">
            <span>Look along</span>
            {ALONG.map(([axis, angles]) => (
              <Button key={axis} aria-label={`Look along ${axis}`} onClick={() => look(angles)}>
                {axis}
              </Button>
            ))}
          </div>
          <Switch
            label="Orthographic"
            on={state.view.value.orthographic}
            onChange={(orthographic) => look({ orthographic })}
          />
          <Nudges verb="Turn" slides={false} />
        </>
      )}
      <Nudges verb="Slide" slides />
    </>
  );
}
