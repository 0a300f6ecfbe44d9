// Whether "Why?" is playing. It takes the stage for a while, so no link holds it.
import { signal } from "@preact/signals";
import { isAnswerHidden, isSpare, whenChanged } from "./store";

export const isExplaining = signal(false);
whenChanged([isAnswerHidden, isSpare], () => (isExplaining.value = false));
