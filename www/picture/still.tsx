// The still picture of the bare address, placed where the live one will be.
import type { JSX } from "preact";
import { isDark } from "../state/store";
import { placedIn } from "./covers";
import { fitted } from "./room";
import { framing, room, still } from "./stage";

export function Still(): JSX.Element | null {
  if (!still.value || !room.value || !framing.value) return null;
  const { width, height } = still.value.screen;
  const from = fitted({ left: 0, top: 0, right: width, bottom: height }, still.value.framing);
  const to = fitted(room.value, framing.value);
  const scale = (to.right - to.left) / (from.right - from.left);
  const [left, top] = [to.left - scale * from.left, to.top - scale * from.top];
  const svg = isDark.value ? still.value.dark : still.value.light;
  return (
    <img
      class="still"
      alt=""
      src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
      style={placedIn({ left, top, right: left + scale * width, bottom: top + scale * height })}
    />
  );
}
