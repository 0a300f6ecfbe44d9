// The Save menu, with buttons that save the picture, a video and the vectors.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Format } from "../generated/core.js";
import { Button, Choice, Switch } from "../parts/controls";
import { Missing, OnDemand } from "../parts/on-demand";
import { save } from "../picture/export";
import { summary } from "../picture/stage";
import { show, type ShowName } from "../state/show";
import { answer, picture } from "../state/solution";
import { isAnswerHidden, isSpare } from "../state/store";

const GROUPS: readonly (readonly [heading: string, (readonly [Format | "png", string])[]])[] = [
  [
    "The picture",
    [
      ["png", "PNG"],
      ["svg", "SVG"],
      ["tikz", "TikZ"],
    ],
  ],
  ["For a 3-D printer", [["stl", "STL"]]],
  [
    "Elbows and corners",
    [
      ["json", "JSON"],
      ["csv", "CSV"],
    ],
  ],
];

// These outlast the menu, which closes whenever the picture is touched.
const [width, hasCaption, isDark] = [signal(2400), signal(true), signal(false)];
const [failure, saving] = [signal(""), signal("")];

const film = new OnDemand("The video encoder", () => import("../film/film"));
/** The share of the video that is made, and what cancels it. */
const filming = signal<{ share: number; cancel: AbortController }>();

async function startFilm(subject: ShowName | "turn"): Promise<void> {
  const cancel = new AbortController();
  const report = (share: number): void => void (filming.value = { share, cancel });
  failure.value = "";
  report(0);
  try {
    const options = { hasCaption: hasCaption.value, isDark: isDark.value };
    await (await film.load())?.saveFilm(subject, options, report, cancel.signal);
  } catch (error) {
    if (!cancel.signal.aborted) failure.value = error instanceof Error ? error.message : String(error);
  }
  filming.value = undefined;
}

function Films(): JSX.Element {
  const isReady = picture.latestResult !== undefined;
  const canExplain = isReady && !isAnswerHidden.value && !isSpare.value && answer.result?.g !== "-1";
  const button = (subject: ShowName | "turn", name: string, isPossible: boolean): JSX.Element => (
    <Button disabled={!isPossible} onClick={() => void startFilm(subject)}>
      {name}
    </Button>
  );
  return (
    <div class="row labelled" role="group" aria-label="A video">
      <span>A video of</span>
      {filming.value ? (
        <>
          <progress aria-label="Making the video" value={filming.value.share} />
          <Button onClick={() => filming.value?.cancel.abort()}>Cancel</Button>
        </>
      ) : (
        <>
          {button("turn", "A turn", isReady && summary.value?.flat === false)}
          {button(show.value ?? "why", show.value && show.value !== "why" ? "What is playing" : "Why?", canExplain)}
        </>
      )}
      <Missing part={film} />
    </div>
  );
}

export function Save(): JSX.Element {
  const start = (format: Format | "png", name: string): void => {
    [failure.value, saving.value] = ["", name];
    save(format, width.value, { hasCaption: hasCaption.value, isDark: isDark.value })
      .catch((error: Error) => (failure.value = error.message))
      .finally(() => (saving.value = ""));
  };
  return (
    <>
      {GROUPS.map(([heading, formats]) => (
        <div key={heading} class="row labelled" role="group" aria-label={heading}>
          <span>{heading}</span>
          {formats.map(([format, name]) => (
            <Button key={format} disabled={!picture.latestResult} onClick={() => start(format, name)}>
              {name}
            </Button>
          ))}
        </div>
      ))}
      <Films />
      {summary.value?.isTooThinToPrint && (
        <p class="aside">Parts of this shape are too thin to print, so the STL file thickens them to 1 mm.</p>
      )}
      <Switch
        label="With the coins, answer and legend"
        on={hasCaption.value}
        onChange={(on) => (hasCaption.value = on)}
      />
      <Switch label="On a dark background" on={isDark.value} onChange={(on) => (isDark.value = on)} />
      <Choice
        label="PNG width"
        value={width.value}
        options={[800, 1200, 2400, 4000, 8000].map((pixels) => [pixels, `${pixels} pixels`])}
        onChange={(pixels) => (width.value = pixels)}
      />
      <p class="aside" role="status">
        {saving.value && `Making the ${saving.value} file…`}
      </p>
      {failure.value && (
        <p class="complaint" role="alert">
          {failure}
        </p>
      )}
    </>
  );
}
