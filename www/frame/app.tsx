import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { Lesson } from "../lesson/lesson";
import { Tabs } from "../panels/tabs";
import { Definition } from "../parts/terms";
import { Picture } from "../picture/picture";
import { isDark, isSpare, state } from "../state/store";
import { Worksheet } from "../worksheet/worksheet";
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
  const isEmbedded = state.embed.value;
  return (
    <>
      <header>
        <h1>Frobenius Staircase</h1>
        <Field />
        {!isEmbedded && <Tools />}
        {!isSpare.value && <Gallery />}
        <Trouble />
      </header>
      <main>
        <Answer />
        <Picture />
        <Lesson />
        {!isSpare.value && <Tabs />}
        <Definition />
      </main>
      <Worksheet />
    </>
  );
}
