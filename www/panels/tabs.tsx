// The row of tabs and the open one's panel: beside the picture on a desk, and elsewhere a sheet that slides over it.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Button, IconButton } from "../parts/controls";
import { ARROWS } from "../parts/keys";
import { OnDemand, componentOf, type Panel } from "../parts/on-demand";
import { useCover } from "../picture/covers";
import { Mark } from "../picture/mark";
import { hasSheet, openSection, section } from "../state/store";
import { Algorithm } from "./algorithm";
import { Amounts } from "./amounts";
import { Spoiler, TABS, TAB_NAMES, currentTab, type Tab } from "./sections";
import { Shape } from "./shape";

const Families = componentOf(new OnDemand("This tab", () => import("../families/families")), "Families");

/** A finger that moves up or down the row of tabs by this many pixels opens or closes the sheet. */
const SWIPE = 24;

function open(tab: Tab): void {
  openSection(TABS[tab][0]);
}

function closeSheet(): void {
  if (!hasSheet.value) return;
  openSection(undefined);
  document.getElementById(`tab-${currentTab.value}`)?.focus();
}

function choose(tab: Tab): void {
  if (tab !== currentTab.value || !section.value) open(tab);
  else closeSheet();
}

function move(event: KeyboardEvent): void {
  const index = TAB_NAMES.indexOf(currentTab.value);
  const next = { Home: 0, End: -1 }[event.key] ?? (index + (ARROWS[event.key]?.[0] ?? 0)) % TAB_NAMES.length;
  if (next === index) return;
  event.preventDefault();
  open(TAB_NAMES.at(next) ?? "Amounts");
  document.getElementById(`tab-${currentTab.value}`)?.focus();
}

function TabBar(): JSX.Element {
  const pressedAt = useRef(0);
  const release = ({ clientY }: PointerEvent): void => {
    if (clientY > pressedAt.current + SWIPE) closeSheet();
    if (clientY < pressedAt.current - SWIPE && !section.value) open(currentTab.value);
  };
  return (
    <div class="tab-bar" onPointerDown={({ clientY }) => (pressedAt.current = clientY)} onPointerUp={release}>
      <div role="tablist" aria-label="Topics" onKeyDown={move}>
        {TAB_NAMES.map((tab) => (
          <Button
            key={tab}
            id={`tab-${tab}`}
            role="tab"
            aria-selected={tab === currentTab.value}
            aria-controls={section.value && "panel"}
            tabIndex={tab === currentTab.value ? 0 : -1}
            onClick={() => choose(tab)}
          >
            {tab}
          </Button>
        ))}
      </div>
      {hasSheet.value && section.value && <IconButton name="Close the tab" icon="M3 6l5 5l5-5" onClick={closeSheet} />}
    </div>
  );
}

/** The steps of the algorithm are a lesson, so their component comes from outside. */
export function Tabs({ Steps }: { Steps: Panel }): JSX.Element {
  const tab = currentTab.value;
  const panels: Record<Tab, JSX.Element> = {
    Amounts: <Amounts />,
    Shape: <Shape />,
    Algorithm: <Algorithm Steps={Steps} />,
    Family: (
      <Spoiler>
        <Families />
      </Spoiler>
    ),
  };
  // A panel is a stop for the Tab key only so that its first words can be reached.
  const startsWithField = tab === "Amounts";
  return (
    <section
      ref={useCover<HTMLElement>()}
      class="tabs"
      aria-label="Explore"
      onKeyDown={({ key }) => key === "Escape" && closeSheet()}
    >
      <TabBar />
      {section.value && (
        <div
          id="panel"
          key={tab}
          role="tabpanel"
          aria-labelledby={`tab-${tab}`}
          tabIndex={startsWithField ? undefined : 0}
        >
          {panels[tab]}
        </div>
      )}
      {section.value && <Mark />}
    </section>
  );
}
