import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { ProjectedGrid } from "../panels/amounts";
import { Tabs } from "../panels/tabs";
import { Definition } from "../parts/terms";
import { Picture } from "../picture/picture";
import { staging } from "../state/staging";
import { isDark, isSpare, state } from "../state/store";
import { Worksheet } from "../worksheet/worksheet";
import { CanIMake } from "./amount";
import { Answer } from "./answer";
import { Credit } from "./credit";
import { Field } from "./field";
import { Gallery } from "./gallery";
import { Lesson, StepsTab } from "./lesson";
import { LetterSlider } from "./letter";
import { Tools } from "./tools";
import { Trouble } from "./trouble";

/** Which parts the page has: a frame's two, those of a guide, or those for free play. */
const layout = computed(() => (state.embed.value ? "frame" : staging.value.ownsControls ? "guided" : "free"));

// The root element is outside the app, so it is kept up to date here, and before the app is drawn.
effect(() => {
  const root = document.documentElement;
  root.dataset["theme"] = isDark.value ? "dark" : "light";
  root.dataset["layout"] = layout.value;
  root.classList.toggle("projector", state.projector.value);
  root.classList.toggle("embed", state.embed.value);
});

export function App(): JSX.Element {
  const isFree = layout.value === "free";
  return (
    <>
      <header>
        <h1>Frobenius Staircase</h1>
        <Field />
        <LetterSlider />
        {layout.value !== "frame" && <Tools />}
        {isFree && <Gallery />}
        <Trouble />
      </header>
      <main class={staging.value.layoutClasses}>
        <Answer />
        {isFree && <CanIMake />}
        <Picture />
        <Lesson />
        {isFree && <ProjectedGrid />}
        {isFree && <Tabs Steps={StepsTab} />}
        <Definition />
      </main>
      {!isSpare.value && <Credit />}
      <Worksheet />
    </>
  );
}
