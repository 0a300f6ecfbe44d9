// What the picture draws, and on what scale.
import type { JSX } from "preact";
import { Button, Choice, Switch } from "../parts/controls";
import { elided } from "../parts/format";
import { AxisChoices } from "../picture/slices";
import { summary } from "../picture/stage";
import { FIGURES } from "../state/examples";
import { SWEEP_STEPS } from "../state/model";
import { entries, sortCoins } from "../state/solution";
import { setBasis, state, update } from "../state/store";

const MOST_CHOICES = 200;

function Order(): JSX.Element {
  const basis = entries.result ?? [];
  const lead = (index: number): void => setBasis([basis[index], ...basis.filter((_, i) => i !== index)].join(", "));
  return (
    <div class="row">
      <Choice
        key={state.basis.value.slice(0, 200)}
        label="Coin to divide by"
        value={0}
        options={basis.slice(0, MOST_CHOICES).map((entry, i) => [i, elided(entry, 14)])}
        onChange={lead}
      />
      <Button disabled={basis.length === 0} onClick={sortCoins}>
        Sort
      </Button>
    </div>
  );
}

export function Options(): JSX.Element {
  const isSolid = summary.value?.flat === false;
  return (
    <>
      <Switch
        label="Sweep by weight"
        on={state.sweep.value !== undefined}
        onChange={(on) => (state.sweep.value = on ? SWEEP_STEPS * 0.6 : undefined)}
      />
      <Switch
        label="The paper's own look"
        on={state.look.value === "paper"}
        onChange={(on) => (state.look.value = on ? "paper" : "shaded")}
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
      <h2>The paper's figures</h2>
      <div class="row">
        {FIGURES.map(({ name, preset }) => (
          <Button key={name} class="chip" onClick={() => update({ ...preset, step: 0 })}>
            <span class="aside">{name.split(": ")[0]}</span> {name.split(": ")[1]}
          </Button>
        ))}
      </div>
    </>
  );
}
