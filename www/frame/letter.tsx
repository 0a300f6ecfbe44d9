// The slider for the letter of a family, with a box for any value.
import type { JSX } from "preact";
import { Button, IconButton } from "../parts/controls";
import { elided } from "../parts/format";
import { NumberField } from "../parts/typing";
import { WINDOW_SIZE, letter, member, placeOf, valueAt } from "../state/family";
import { isPlaying, slideTo, stopSliding, wantedMember } from "../state/sliding";
import { isSpare, openSection, setMember, state } from "../state/store";

export function LetterSlider(): JSX.Element | null {
  const [name, n] = [letter.value, wantedMember.value ?? member.value];
  if (!name) return null;
  const type = (text: string): void => {
    stopSliding();
    setMember(text);
  };
  return (
    <div class="letter" role="group" aria-label="Member of the family">
      <label class="text-field">
        <span class="math" aria-hidden="true">
          <var>{name}</var> =
        </span>
        <NumberField name={`Value of ${name}`} text={state.n} placeholder={String(n ?? "")} onText={type} />
      </label>
      <IconButton
        name={isPlaying.value ? "Pause" : "Play"}
        icon={isPlaying.value ? "M5 3v10M11 3v10" : "M5 3l8 5l-8 5z"}
        onClick={() => (isPlaying.value = !isPlaying.value)}
      />
      <input
        type="range"
        aria-label={name}
        min={1}
        max={WINDOW_SIZE}
        value={n === undefined ? 1 : placeOf(n) + 1}
        aria-valuetext={elided(String(n ?? ""))}
        onInput={(event) => slideTo(valueAt(event.currentTarget.valueAsNumber - 1))}
      />
      {!isSpare.value && (
        <Button class="link" onClick={() => openSection("families")}>
          Formula
        </Button>
      )}
    </div>
  );
}
