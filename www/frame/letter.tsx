// A slider for each letter of a family, with a box for any value.

import type { JSX } from "preact";
import { Button, IconButton } from "../parts/controls";
import { elided } from "../parts/format";
import { NumberField } from "../parts/typing";
import { WINDOW_SIZE, letters, placeOf, valueAt, values, windowStartAt } from "../state/family";
import { playing, slideTo, stopSliding, wantedValues } from "../state/sliding";
import { isSpare, openSection, setMember, state } from "../state/store";

/** The text in each letter's box. A lone letter's may have commas of its own. */
function texts(): string[] {
  return letters.value.length === 1 ? [state.n.value] : state.n.value.split(",");
}

function Slider({ name, index }: { name: string; index: number }): JSX.Element {
  const all = wantedValues.value ?? values.value;
  const [n, isPlaying] = [all?.[index], playing.value === index];
  const start = windowStartAt(values.value?.[index] ?? 1n);

  const type = (typed: string): void => {
    // The boxes that were left empty keep the values that the page chose for them.
    const others = letters.value.map((_, i) => texts()[i] || String(all?.[i] ?? ""));
    stopSliding();
    setMember(others.with(index, others.length > 1 ? typed.replaceAll(",", "") : typed).join());
  };
  const slide = (place: number): void =>
    slideTo(...letters.value.map((_, i) => (i === index ? valueAt(place, start) : (all?.[i] ?? 1n))));
  return (
    <div>
      <label class="text-field">
        <span class="math" aria-hidden="true">
          <var>{name}</var> =
        </span>
        <NumberField
          name={`Value of ${name}`}
          text={state.n}
          part={texts()[index] ?? ""}
          placeholder={String(n ?? "")}
          onText={type}
        />
      </label>
      <IconButton
        name={isPlaying ? "Pause" : "Play"}
        icon={isPlaying ? "M5 3v10M11 3v10" : "M5 3l8 5l-8 5z"}
        onClick={() => (playing.value = isPlaying ? undefined : index)}
      />
      <input
        type="range"
        aria-label={name}
        min={1}
        max={WINDOW_SIZE}
        value={n === undefined ? 1 : placeOf(n, start) + 1}
        aria-valuetext={elided(String(n ?? ""))}
        onInput={(event) => slide(event.currentTarget.valueAsNumber - 1)}
      />
    </div>
  );
}

export function LetterSliders(): JSX.Element | null {
  if (letters.value.length === 0) return null;
  return (
    <div class="letter" role="group" aria-label="Member of the family">
      <div class={letters.value.length > 1 ? "sliders-of-letters several" : "sliders-of-letters"}>
        {letters.value.map((name, index) => (
          <Slider key={index} name={name} index={index} />
        ))}
      </div>
      {!isSpare.value && (
        <Button class="link" onClick={() => openSection("families")}>
          Formula
        </Button>
      )}
    </div>
  );
}
