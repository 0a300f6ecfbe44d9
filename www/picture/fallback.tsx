// Without WebGL2, the picture is the vector drawing that the SVG export makes.
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { picture, problem, settings } from "../state/solution";
import { state } from "../state/store";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { screen } from "./stage";

export function Fallback(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const queue = useRef<{ next?: () => Promise<void>; isBusy: boolean }>({ isBusy: false });
  // One drawing at a time, and each is shown, so that a drag moves however slow they are.
  const work = async (): Promise<void> => {
    queue.current.isBusy = true;
    for (let next; (next = queue.current.next);) {
      queue.current.next = undefined;
      // A failure here is that of the picture too, which reports it.
      await next().catch(() => undefined);
    }
    queue.current.isBusy = false;
  };
  useSignalEffect(() => {
    queue.current.next = undefined;
    if (!picture.latestResult) return;
    const call = workers.domain.call("screenful", problem.value, settings.value, state.view.value, screen.value);
    queue.current.next = async () => {
      const text = await ask(call);
      holder.current?.replaceChildren(new DOMParser().parseFromString(text, "image/svg+xml").documentElement);
    };
    if (!queue.current.isBusy) void work();
  });
  return <div ref={holder} class="fallback" aria-hidden="true" />;
}
