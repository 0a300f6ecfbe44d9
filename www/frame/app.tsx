import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { ProjectedGrid } from "../panels/amounts";
import { Tabs } from "../panels/tabs";
import { OnDemand, componentOf } from "../parts/on-demand";
import { Definition } from "../parts/terms";
import { WholeText } from "../parts/whole-text";
import { useCover } from "../picture/covers";
import { FaceSwitch } from "../picture/faces";
import { Picture } from "../picture/picture";
import { summary } from "../picture/stage";
import { isBuilding } from "../state/construction";
import { isPhone } from "../state/device";
import { staging } from "../state/staging";
import { hasSheet, isDark, section, state } from "../state/store";
import { show } from "../state/show";
import { Worksheet } from "../worksheet/worksheet";
import { Answer } from "./answer";
import { Field } from "./field";
import { Lesson, MissingLesson, StepsTab } from "./lesson";
import { LetterSliders } from "./letter";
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
  root.classList.toggle("phone", isPhone.value);
  if (layout.value === "free" && hasSheet.value) root.dataset["sheet"] = section.value ? "open" : "closed";
  else delete root.dataset["sheet"];
});

/** What the page has to say about the text in the field. It stands on the picture. */
function Report(): JSX.Element {
  return (
    <div ref={useCover<HTMLDivElement>({ mayEnterCorner: true })} class="report">
      <Answer />
      <Trouble />
      <MissingLesson />
    </div>
  );
}

const ShowPlayer = componentOf(new OnDemand("The explanation", () => import("../shows/player")), "ShowPlayer");

/** The controls for free play along the foot of the stage. A show and the construction take their place. */
function Dock({ hasSlider }: { hasSlider: boolean }): JSX.Element {
  if (show.value) return <ShowPlayer key={show.value} />;
  return (
    <>
      {hasSlider && <LetterSliders />}
      {summary.value && !isBuilding.value && <FaceSwitch />}
    </>
  );
}

export function App(): JSX.Element {
  const isFree = layout.value === "free";
  // At the foot of the stage the slider would be under a phone's keyboard, and a lesson may show no stage.
  const isSliderOnStage = isFree && !isPhone.value;
  return (
    <>
      <header>
        <h1>Frobenius Staircase</h1>
        <Field />
        {layout.value !== "frame" && <Tools />}
        {!isSliderOnStage && <LetterSliders />}
      </header>
      <main class={staging.value.layoutClasses}>
        <Report />
        <Picture>{isFree && <Dock hasSlider={isSliderOnStage} />}</Picture>
        <Lesson />
        {isFree && <ProjectedGrid />}
        {isFree && <Tabs Steps={StepsTab} />}
        <Definition />
        <WholeText />
      </main>
      <Worksheet />
    </>
  );
}
