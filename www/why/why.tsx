// "Why?" plays the argument on the stage, one caption at a time. It can be paused, stepped and left.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import { Button, IconButton } from "../parts/controls";
import { listText } from "../parts/format";
import { prefersStillness } from "../parts/motion";
import { showFace } from "../picture/faces";
import { PLAIN_PICTURE } from "../state/model";
import { answer, entries, overview, picture } from "../state/solution";
import { state } from "../state/store";
import { borrow, fillProgress, isExplaining, stopExplaining } from "../state/why";
import { captionsFor, type Caption } from "./captions";

const STEP_MS = 4200;
const FILL_MS = 2400;
/** Past these, the columns are too fine to follow, or their numbers too long to read. */
const [LARGEST_A, MOST_DIGITS] = [200, 6];
/** For two coins, for three, and for more. */
const SMALL_COINS = ["5, 7", "7, 11, 17", "11, 15, 19, 27"];

/** The coins to explain with, if those on show are too large. */
function smallCoins(): string | undefined {
  const [basis = [], weight = ""] = [entries.result, overview.value?.greatestWeight];
  const isSmall = Number(basis[0]) <= LARGEST_A && weight !== "" && weight.length <= MOST_DIGITS;
  return isSmall ? undefined : SMALL_COINS[Math.min(basis.length, 4) - 2];
}

/** Switches to a plain picture, without the marks that the argument does not use. */
function takeStage(standIn: string | undefined): void {
  const isSliced = !standIn && (entries.result?.length ?? 0) > 4;
  borrow({
    ...PLAIN_PICTURE,
    look: state.look.value,
    layers: ["domain", "fills", "frobenius", "axes"],
    slice: isSliced ? ["all"] : [],
    step: 0,
    ...(standIn && { basis: standIn, n: "" }),
  });
}

/** Ends the explanation just before any control outside the picture acts, so that it acts on the user's own state. */
function yieldToOtherControls(signal: AbortSignal): void {
  const stopIfOutside = ({ target }: Event): void => {
    if (!(target instanceof Element && target.closest(".picture"))) stopExplaining();
  };
  for (const type of ["click", "focusin", "input"]) addEventListener(type, stopIfOutside, { capture: true, signal });
  addEventListener("drop", stopExplaining, { capture: true, signal });
}

/** Shows a caption's picture, until the function that it gives is called. */
function show({ face, fill }: Caption): () => void {
  const [from, to] = fill ?? [];
  const [start, ending] = [performance.now(), new AbortController()];
  const advance = (): void => {
    if (ending.signal.aborted || !isExplaining.value) return;
    const share = prefersStillness() ? 1 : Math.min(1, (performance.now() - start) / FILL_MS);
    // A new request would drop the scene that is on its way, and a slow machine would then show none.
    if (picture.latestResult || share === 1) fillProgress.value = share;
    if (share < 1) requestAnimationFrame(advance);
  };
  fillProgress.value = from;
  if (from !== to) advance();
  if (face !== state.face.value) void showFace(face, false, ending.signal);
  return () => ending.abort();
}

export function Why(): JSX.Element {
  const [standIn, original] = useMemo(() => [smallCoins(), listText(entries.result ?? [])], []);
  const [step, isPlaying] = [useSignal(0), useSignal(true)];
  const leave = (): void => {
    stopExplaining();
    // The button that began this is not back until its coins are solved again.
    const focused = standIn ? ".stage > canvas" : ".meaning button";
    requestAnimationFrame(() => document.querySelector<HTMLElement>(focused)?.focus());
  };
  useLayoutEffect(() => {
    const ending = new AbortController();
    takeStage(standIn);
    yieldToOtherControls(ending.signal);
    addEventListener("keydown", ({ key }) => key === "Escape" && leave(), { signal: ending.signal });
    return () => ending.abort();
  }, []);
  const [basis, heaviest, g] = [entries.result, overview.value?.greatestWeight, answer.result?.g];
  const isReady = basis && heaviest && g && (!standIn || state.basis.value === standIn);
  const captions = isReady ? captionsFor(basis, heaviest, g) : [];
  const [caption, isLast] = [captions[step.value], step.value === captions.length - 1];
  useLayoutEffect(() => caption && show(caption), [step.value, caption === undefined]);
  useEffect(() => {
    const timer = caption && isPlaying.value && !isLast ? setTimeout(() => step.value++, STEP_MS) : undefined;
    return () => clearTimeout(timer);
  }, [step.value, isPlaying.value, caption === undefined]);

  const moveBy = (by: number): void => {
    isPlaying.value = false;
    step.value = Math.max(0, Math.min(captions.length - 1, step.value + by));
  };
  const togglePlay = (): void => {
    isPlaying.value = isLast || !isPlaying.value;
    if (isLast) step.value = 0;
  };
  return (
    <div class="why" role="group" aria-label="Why">
      {standIn && <p class="aside">Coins of {original} are too large to follow, so this uses small ones.</p>}
      <p class="narration" aria-live="polite">
        <span>{caption?.words}</span>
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
