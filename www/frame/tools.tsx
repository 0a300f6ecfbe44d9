// The menus beside the field. A phone has room for one, which holds the others as folds.
import type { JSX } from "preact";
import { Disclosure } from "../parts/disclosure";
import { Menu } from "../parts/menu";
import { OnDemand, componentOf, type Panel } from "../parts/on-demand";
import { isPhone } from "../state/device";
import { staging } from "../state/staging";
import { LeaveButton, LessonChoices, LessonWorksheet } from "./lesson";
import { More } from "./more";

const Share = componentOf(new OnDemand("This menu", () => import("./share")), "Share");
const Save = componentOf(new OnDemand("This menu", () => import("./save")), "Save");

const DOTS = (
  <svg viewBox="0 0 16 16" aria-hidden="true">
    <path d="M2.5 8h0M8 8h0M13.5 8h0" />
  </svg>
);

export function Tools(): JSX.Element {
  const isInLesson = staging.value.ownsControls;
  const hasPicture = !staging.value.layoutClasses?.includes("pictureless");
  const menus = Object.entries<Panel>(
    isInLesson ? { Share, ...(hasPicture && { Save }) } : { Lessons: LessonChoices, Share, Save },
  );
  const [inRow, folded] = isPhone.value ? [[], menus] : [menus, []];
  return (
    <div class="tools">
      {isInLesson && <LeaveButton />}
      {isInLesson && !isPhone.value && <LessonWorksheet />}
      {inRow.map(([name, Contents]) => (
        <Menu key={name} name={name} look={Contents === LessonChoices ? "primary" : "quiet"}>
          <Contents />
        </Menu>
      ))}
      {/* The key closes it when a lesson is chosen in it. */}
      <Menu key={String(isInLesson)} name="More" look="quiet icon dots" face={DOTS}>
        {isInLesson && isPhone.value && <LessonWorksheet />}
        {folded.map(([name, Contents]) => (
          <Disclosure key={name} title={name}>
            <Contents />
          </Disclosure>
        ))}
        <More />
      </Menu>
    </div>
  );
}
