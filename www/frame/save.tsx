// The Save menu, with buttons that save the picture and the vectors.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Format } from "../generated/core.js";
import { Button, Choice, Switch } from "../parts/controls";
import { save } from "../picture/export";
import { summary } from "../picture/stage";
import { picture } from "../state/solution";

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
