// Replies that the solver gave when the site was built. They stand in for a worker's until it has started.
import { signal } from "@preact/signals";
import type { Question } from "./protocol";

/** The replies by the JSON of their questions, all of which are about one text. */
export interface Recording {
  text: string;
  replies: Record<string, unknown>;
}

export const recording = signal<Recording>();

export function keyOf({ operation, args }: Question): string {
  return JSON.stringify([operation, args]);
}

/** A recording has the worker's own reply to the same question, and so a value of the type that the call expects. */
export function recordedReply<T>(call: Question & { result?: T }): T | undefined {
  const { text, replies } = recording.value ?? {};
  return call.args[0].text === text ? (replies?.[keyOf(call)] as T | undefined) : undefined;
}
