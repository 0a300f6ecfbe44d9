import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { ARROWS } from "../parts/keys";
import { OnDemand, componentOf, type Panel } from "../parts/on-demand";
import { bringUnderPicture } from "../picture/pinning";
import { TABS, type Tab } from "../state/model";
import { isAnswerHidden, setTab, state } from "../state/store";
import { Amounts } from "./amounts";
import { Vectors } from "./vectors";

const families = new OnDemand("Families tab", () => import("../families/families"));
const rare = new OnDemand("tab", () => import("./rare"));

/** The steps of the algorithm are a lesson, so their panel comes from outside. */
const PANELS: Record<Tab, readonly [name: string, Panel?]> = {
  vectors: ["Vectors", Vectors],
  amounts: ["Amounts", Amounts],
  gaps: ["Gaps", componentOf(rare, "Gaps")],
  bounds: ["Bounds", componentOf(rare, "Bounds")],
  steps: ["Steps"],
  methods: ["Methods", componentOf(rare, "Methods")],
  families: ["Families", componentOf(families, "Families")],
  picture: ["Picture", componentOf(rare, "Options")],
};

function move(event: KeyboardEvent): void {
  const index = TABS.indexOf(state.tab.value);
  const next = { Home: 0, End: -1 }[event.key] ?? (index + (ARROWS[event.key]?.[0] ?? 0)) % TABS.length;
  if (next === index) return;
  event.preventDefault();
  setTab(TABS.at(next) ?? "vectors");
  document.getElementById(`tab-${state.tab.value}`)?.focus();
}

export function Tabs({ Steps }: { Steps: Panel }): JSX.Element {
  const current = state.tab.value;
  const Panel = PANELS[current][1] ?? Steps;
  const wouldTell = isAnswerHidden.value && current !== "picture" && current !== "amounts";
  return (
    <section class="tabs" aria-label="More">
      <div role="tablist" aria-label="Topics" onKeyDown={move}>
        {TABS.map((tab) => (
          <Button
            key={tab}
            id={`tab-${tab}`}
            role="tab"
            aria-selected={tab === current}
            aria-controls="panel"
            tabIndex={tab === current ? 0 : -1}
            onClick={(event) => {
              setTab(tab);
              bringUnderPicture(event.currentTarget.closest(".tabs"));
            }}
          >
            {PANELS[tab][0]}
          </Button>
        ))}
      </div>
      <div id="panel" key={current} role="tabpanel" aria-labelledby={`tab-${current}`} tabIndex={0}>
        {wouldTell ? <p class="aside">This tab would give the answer away, so it is hidden too.</p> : <Panel />}
      </div>
    </section>
  );
}
