import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { Lesson } from "../lesson/lesson";
import { Tabs } from "../panels/tabs";
import { Definition } from "../parts/terms";
import { Picture } from "../picture/picture";
import { isDark, isSpare, state } from "../state/store";
import { Answer } from "./answer";
import { Field } from "./field";
import { Gallery } from "./gallery";
import { Tools } from "./tools";
import { Trouble } from "./trouble";

export function App(): JSX.Element {
  useSignalEffect(() => {
    const root = document.documentElement;
    root.dataset["theme"] = isDark.value ? "dark" : "light";
    root.classList.toggle("projector", state.projector.value);
    root.classList.toggle("embed", state.embed.value);
  });
  const [isEmbedded, isLesson] = [state.embed.value, state.lesson.value > 0];
  return (
    <>
      <header>
        <h1>Frobenius Staircase</h1>
        <Field />
        {!isEmbedded && <Tools />}
        {!isSpare.value && <Gallery />}
        <Trouble />
      </header>
      <main class={isLesson ? "in-lesson" : undefined}>
        <Answer />
        <Picture />
        {isLesson && !isEmbedded && <Lesson />}
        {!isSpare.value && <Tabs />}
        <Definition />
      </main>
    </>
  );
}
