// Labelled controls.
import { useSignal } from "@preact/signals";
import type { ButtonHTMLAttributes, ComponentChildren, JSX } from "preact";

export function Button(props: ButtonHTMLAttributes<HTMLButtonElement>): JSX.Element {
  return <button type="button" {...props} />;
}

export function SmallButton(props: { onClick: () => void; children: ComponentChildren }): JSX.Element {
  return <Button class="small" {...props} />;
}

export function Choice<T extends string | number>(props: {
  label: string;
  value: T;
  options: readonly (readonly [T, string])[];
  onChange: (value: T) => void;
}): JSX.Element {
  const choose = (index: number): void =>
    props.options.slice(index, index + 1).forEach(([value]) => props.onChange(value));
  return (
    <label class="choice">
      <span>{props.label}</span>
      <select
        aria-label={props.label}
        value={props.value}
        onChange={(event) => choose(event.currentTarget.selectedIndex)}
      >
        {props.options.map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Slider(props: {
  label: string;
  value: number;
  min?: number;
  max: number;
  /** The thumb goes no further than this. */
  stopsAt?: number;
  shown?: string;
  onInput: (value: number) => void;
}): JSX.Element {
  return (
    <label class="slider">
      <span>{props.label}</span>
      <input
        type="range"
        aria-label={props.label}
        min={props.min ?? 0}
        max={props.max}
        value={props.value}
        aria-valuetext={props.shown}
        onInput={({ currentTarget: input }) => {
          input.valueAsNumber = Math.min(input.valueAsNumber, props.stopsAt ?? props.max);
          props.onInput(input.valueAsNumber);
        }}
      />
      <span class="math" aria-hidden="true">
        {props.shown}
      </span>
    </label>
  );
}

/** A button whose face is a path in a 16 by 16 box. */
export function IconButton(props: { name: string; icon: string; pressed?: boolean; onClick: () => void }): JSX.Element {
  return (
    <Button
      class="icon"
      aria-label={props.name}
      title={props.name}
      aria-pressed={props.pressed}
      onClick={props.onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={props.icon} />
      </svg>
    </Button>
  );
}

export function Switch(props: { label: string; on: boolean; onChange: (on: boolean) => void }): JSX.Element {
  const { label, on, onChange } = props;
  return (
    <label class="switch">
      <input type="checkbox" checked={on} onChange={(event) => onChange(event.currentTarget.checked)} /> {label}
    </label>
  );
}

/** A region that scrolls, and so must be reachable by keyboard. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

/** Whether the text reached the clipboard. A page on plain http has only the older way to it. */
async function isCopied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    let isSet = false;
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
      isSet = true;
    };
    addEventListener("copy", supply);
    const isAllowed = document.execCommand("copy");
    removeEventListener("copy", supply);
    return isAllowed && isSet;
  }
}

/** A button that copies some text. Where the browser allows no copying, it shows the text to be copied by hand. */
export function Copy({ text, what, label = "Copy" }: { text: string; what: string; label?: string }): JSX.Element {
  const outcome = useSignal<"waiting" | "copied" | "refused">("waiting");
  const copy = async (): Promise<void> => {
    outcome.value = (await isCopied(text)) ? "copied" : "refused";
    if (outcome.value === "copied") setTimeout(() => (outcome.value = "waiting"), 1500);
  };
  return (
    <>
      <Button class="small" aria-live="polite" onClick={() => void copy()}>
        {{ waiting: label, copied: "Copied", refused: "Copy it from here:" }[outcome.value]}
        <span class="unseen"> {what}</span>
      </Button>
      {outcome.value === "refused" && (
        <textarea readOnly rows={2} aria-label={what} value={text} onFocus={(event) => event.currentTarget.select()} />
      )}
    </>
  );
}
