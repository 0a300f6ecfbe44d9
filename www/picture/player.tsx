// The controls of the construction, and what it says about each move.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Construction, Sum } from "../generated/core.js";
import { Button, IconButton, Slider } from "../parts/controls";
import { plural } from "../parts/format";
import { Result } from "../parts/jobs";
import {
  construction,
  isBuilding,
  isFinished,
  isNextMarked,
  isPlaying,
  moveTo,
  movesOf,
  play,
  remark,
  taken,
  toggleConstruction,
} from "../state/construction";
import { answer, entries, explainedSum } from "../state/solution";
import { staging } from "../state/staging";
import { isAnswerHidden } from "../state/store";
import { lastToStay } from "../state/verdict";

function turnText({ sums }: Construction, { weight, remainder, beatenBy, isElbow }: Sum, a: string): string {
  const division = `${weight} ÷ ${a} leaves the remainder ${remainder}`;
  if (beatenBy === undefined) return `${division}. That is new, so ${weight} stays.`;
  const elbow = isElbow && !staging.value.ownsControls ? " Each step back from it stays, so it is an elbow." : "";
  return `${division}, which ${sums[beatenBy]?.weight} took first. So ${weight} is crossed out.${elbow}`;
}

function endText(table: Construction, a: string): string {
  const last = lastToStay(table).weight;
  const end = `No remainder is left for the rest. The last to stay was ${last}`;
  const g = isAnswerHidden.value ? undefined : answer.result?.g;
  return g && g !== "-1" ? `${end}, and the last gap is ${last} − ${a} = ${g}.` : `${end}.`;
}

function narration(table: Construction): string {
  const a = entries.result?.[0] ?? "";
  const { isRight = true, evidence: text = "" } = remark.value ?? {};
  if (!isRight) return text;
  if (isFinished.value && explainedSum.value === undefined) return endText(table, a);
  const sum = table.sums[explainedSum.value ?? taken.value - 1];
  if (sum && isNextMarked.value) return `${text} ${sum.weight} is next.`;
  if (sum) return `${text} ${turnText(table, sum, a)}`;
  const upstairs = table.sides.length > 2 ? " Cells upstairs appear when their turn is near." : "";
  return `Cells take their turns lightest first. Tap the lightest, or press Play.${upstairs}`;
}

function Controls({ table }: { table: Construction }): JSX.Element {
  const [moves, last] = [taken.value, movesOf(table)];
  return (
    <>
      <p
        class={remark.value?.isRight === false ? "narration hint" : "narration"}
        aria-live={isPlaying.value ? "off" : "polite"}
      >
        {narration(table)}
      </p>
      <div class="transport">
        <IconButton name="Previous cell" icon="M4 3v10M12 3L6 8l6 5z" onClick={() => moveTo(moves - 1)} />
        <Button class="play" onClick={() => (isPlaying.value ? moveTo(moves) : play())}>
          {isPlaying.value ? "Pause" : "Play"}
        </Button>
        <IconButton name="Next cell" icon="M12 3v10M4 3l6 5l-6 5z" onClick={() => moveTo(moves + 1)} />
        <Slider label="Moves" max={last} value={moves} shown={plural(moves, "move")} onInput={moveTo} />
        {!staging.value.ownsControls && <Close />}
      </div>
    </>
  );
}

function Close(): JSX.Element {
  return <Button onClick={toggleConstruction}>Done</Button>;
}

/** A guide may show the table without letting it be played. */
export const hasPlayer = computed(() => isBuilding.value && !staging.value.activity);

export function Player(): JSX.Element | null {
  if (!hasPlayer.value) return null;
  const { failure } = construction.outcome.value;
  return (
    <div class="player" role="group" aria-label="Construction">
      {failure?.code === "unsuited" ? (
        <p class="narration">
          {failure.message} Try smaller coins, such as 7, 11, 17. {!staging.value.ownsControls && <Close />}
        </p>
      ) : (
        <Result of={construction}>{(table) => <Controls table={table} />}</Result>
      )}
    </div>
  );
}
