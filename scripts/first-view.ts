// Records what the bare address shows before its solver has arrived: the worker's replies, and a still picture.
import type { Screen } from "../www/generated/core.js";
import type { FirstView } from "../www/state/first-view";
import { DEFAULTS, settingsOf } from "../www/state/model";
import type { Question } from "../www/worker/protocol";
import { keyOf } from "../www/worker/recorded";
import { answerIn, newWorkerApi } from "./worker.mjs";

const SCREEN: Screen = { width: 700, height: 600, boldness: 1 };

/** The text of the module `virtual:first-view`. */
export default function firstViewModule(): string {
  const [api, problem] = [newWorkerApi(), { text: DEFAULTS.basis }];
  const replies: [Question, unknown][] = [
    [{ operation: "read", args: [problem] }, answerIn(api.read([problem]))],
    [{ operation: "redundancy", args: [problem] }, answerIn(api.redundancy([problem]))],
    [{ operation: "answer", args: [problem] }, answerIn(api.answer([problem]))],
    [{ operation: "overview", args: [problem, []] }, answerIn(api.overview([problem, []]))],
    [{ operation: "census", args: [problem] }, answerIn(api.census([problem]))],
  ];
  const live = settingsOf(DEFAULTS);
  const bare = { ...live, layers: live.layers.filter((layer) => layer !== "axes"), hidesWeights: true };
  const draw = (dark: boolean): string => answerIn(api.screenful([problem, { ...bare, dark }, DEFAULTS.view, SCREEN]));
  const view: FirstView = {
    recording: { ...problem, replies: Object.fromEntries(replies.map(([asked, reply]) => [keyOf(asked), reply])) },
    still: {
      light: draw(false),
      dark: draw(true),
      screen: SCREEN,
      framing: answerIn(api.picture([problem, bare])).summary.framing,
      summary: answerIn(api.picture([problem, live])).summary,
    },
  };
  return `export default ${JSON.stringify(view)};\n`;
}
