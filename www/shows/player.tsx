// Plays a show on the stage, one caption at a time. It can be paused, stepped and left.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import { Button, IconButton } from "../parts/controls";
import { showFace } from "../picture/faces";
import { animate } from "../state/animate";
import { PLAIN_PICTURE } from "../state/model";
import { borrow, currentCaption, isShowing, show, stopShow } from "../state/show";
import { hasSheet, state } from "../state/store";
import { SCRIPTS, prepareShow, type PreparedShow } from "./prepare";
import { CAPTION_MS, MOVEMENT_MS, settingsAt, type Caption } from "./script";

function borrowPicture({ problem, remark }: PreparedShow): void {
  borrow({
    ...PLAIN_PICTURE,
    look: state.look.value,
    step: 0,
    ...(hasSheet.value && { tab: undefined }),
    ...(remark && { basis: problem.text, n: "" }),
  });
}

/** Ends the show just before a control in the field or the tabs acts, so that it acts on the user's own state. */
function yieldToOtherControls(signal: AbortSignal): void {
  const stopIfOutside = ({ target }: Event): void => {
    if (!(target instanceof Element && target.closest(".picture, .tools"))) stopShow();
  };
  for (const type of ["click", "focusin", "input"]) addEventListener(type, stopIfOutside, { capture: true, signal });
  addEventListener("drop", stopShow, { capture: true, signal });
}

/** Sets the picture as a caption says, until the function that it gives is called. */
function display(caption: Caption): () => void {
  const [{ words, face = "staircase" }, ending] = [caption, new AbortController()];
  const showAt = (share: number): void => {
    if (isShowing.value) currentCaption.value = { words, settings: settingsAt(caption, share) };
  };
  showAt(0);
  if (typeof caption.settings === "function") animate(MOVEMENT_MS, showAt, ending.signal);
  if (face !== state.face.value) void showFace(face, false, ending.signal);
  return () => ending.abort();
}

export function ShowPlayer(): JSX.Element {
  const [name, opener] = useMemo(() => [show.value ?? "why", document.activeElement] as const, []);
  const [prepared, failure] = [useSignal<PreparedShow>(), useSignal("")];
  const [step, isPlaying] = [useSignal(0), useSignal(true)];
  const leave = (): void => {
    stopShow();
    // The button that began the show is gone, or not back until its coins are solved again.
    const fallback = name === "why" && !prepared.value?.remark ? ".meaning button" : ".stage > canvas";
    requestAnimationFrame(() => {
      const isOpenerThere = opener instanceof HTMLButtonElement && opener.isConnected;
      (isOpenerThere ? opener : document.querySelector<HTMLElement>(fallback))?.focus();
    });
  };
  useLayoutEffect(() => {
    const ending = new AbortController();
    const begin = (ready: PreparedShow): void => {
      if (ending.signal.aborted || !isShowing.value) return;
      borrowPicture(ready);
      prepared.value = ready;
    };
    prepareShow(name).then(begin, (error: Error) => (failure.value = error.message));
    yieldToOtherControls(ending.signal);
    const leaveOnEscape = ({ key, target }: KeyboardEvent): void => {
      if (key === "Escape" && !(target instanceof Element && target.closest(".tools"))) leave();
    };
    // Save would otherwise get a later step than the one for which it was opened.
    const pause = (): void => void (isPlaying.value = false);
    document.querySelector(".tools")?.addEventListener("click", pause, { signal: ending.signal });
    addEventListener("keydown", leaveOnEscape, { capture: true, signal: ending.signal });
    return () => ending.abort();
  }, []);

  const captions = prepared.value?.captions ?? [];
  const [caption, isLast] = [captions[step.value], step.value === captions.length - 1];
  useLayoutEffect(() => caption && display(caption), [caption]);
  useEffect(() => {
    const timer = caption && isPlaying.value && !isLast ? setTimeout(() => step.value++, CAPTION_MS) : undefined;
    return () => clearTimeout(timer);
  }, [caption, isPlaying.value]);

  const moveBy = (by: number): void => {
    isPlaying.value = false;
    step.value = Math.max(0, Math.min(captions.length - 1, step.value + by));
  };
  const togglePlay = (): void => {
    isPlaying.value = isLast || !isPlaying.value;
    if (isLast) step.value = 0;
  };
  return (
    <div class="show" role="group" aria-label={SCRIPTS[name].title}>
      {prepared.value?.remark && <p class="aside">{prepared.value.remark}</p>}
      <p class="narration" aria-live="polite">
        <span>{caption?.words ?? failure.value}</span>
      </p>
      <div class="transport">
        <IconButton name="Previous step" icon="M4 3v10M12 3L6 8l6 5z" onClick={() => moveBy(-1)} />
        <Button ref={focusOnce} class="play" onClick={togglePlay}>
          {isLast ? "Again" : isPlaying.value ? "Pause" : "Play"}
        </Button>
        <IconButton name="Next step" icon="M12 3v10M4 3l6 5l-6 5z" onClick={() => moveBy(1)} />
        <span class="aside">{caption && `${step.value + 1} of ${captions.length}`}</span>
        <Button class={isLast ? "primary" : undefined} onClick={leave}>
          Done
        </Button>
      </div>
    </div>
  );
}

function focusOnce(button: HTMLButtonElement | null): void {
  button?.focus({ preventScroll: true });
}
