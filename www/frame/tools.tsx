// The buttons beside the field: the lessons, sharing, and how the page is shown.
import type { JSX } from "preact";
import { OnDemand, componentOf } from "../parts/on-demand";
import { Display } from "./display";
import { LessonButtons } from "./lesson";
import { Menu } from "./menu";

const Share = componentOf(new OnDemand("Share menu", () => import("./share")), "Share");

export function Tools(): JSX.Element {
  return (
    <div class="tools">
      <LessonButtons />
      <Menu name="Share">
        <Share />
      </Menu>
      <Menu name="Display">
        <Display />
      </Menu>
    </div>
  );
}
