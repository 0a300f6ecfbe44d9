// The four tabs, and the sections of each that a link can name.
import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Disclosure } from "../parts/disclosure";
import { OnDemand, componentOf, type Panel } from "../parts/on-demand";
import type { Section } from "../state/model";
import { isAnswerHidden, openSection, section } from "../state/store";

/** A tab opens on its first section, and folds the others. */
export const TABS = {
  Amounts: ["amounts", "gaps"],
  Shape: ["vectors", "picture"],
  Algorithm: ["steps", "methods", "bounds"],
  Family: ["families"],
} as const satisfies Record<string, readonly Section[]>;

export type Tab = keyof typeof TABS;
export const TAB_NAMES = Object.keys(TABS) as Tab[];

/** The tab of the section in sight. A closed sheet rests on the first. */
export const currentTab = computed(
  () => TAB_NAMES.find((tab) => TABS[tab].some((each) => each === section.value)) ?? "Amounts",
);

const folded = new OnDemand("This part of the page", () => import("./folded"));

/** One of the components that are downloaded when a fold is first opened. */
export function foldedPart(name: keyof typeof import("./folded")): Panel {
  return componentOf(folded, name);
}

/** A fold that a link can name. It scrolls into sight as it opens. */
export function FoldedSection(props: { name: Section; title: string; children: ComponentChildren }): JSX.Element {
  const [element, isOpen] = [useRef<HTMLDivElement>(null), section.value === props.name];
  useLayoutEffect(() => {
    const panel = element.current?.offsetParent;
    if (isOpen && panel && element.current) panel.scrollTop = element.current.offsetTop;
  }, [isOpen]);
  const toggle = (opens: boolean): void => openSection(opens ? props.name : TABS[currentTab.value][0]);
  return (
    <div ref={element} class={isOpen ? "section open" : "section"}>
      <Disclosure title={props.title} isOpen={isOpen} onToggle={toggle}>
        {props.children}
      </Disclosure>
    </div>
  );
}

/** Its children, unless they would give away an answer that is hidden. */
export function Spoiler({ children }: { children: ComponentChildren }): JSX.Element {
  return isAnswerHidden.value ? (
    <p class="aside">This would give the answer away, so it is hidden too.</p>
  ) : (
    <>{children}</>
  );
}
