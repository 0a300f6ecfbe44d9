// The rest of the top row's menus: opening a file, how the page is shown, and the credits.
import type { JSX } from "preact";
import { Button, Choice, Switch } from "../parts/controls";
import { CompareButton } from "../picture/compare";
import { isPhone } from "../state/device";
import { stopShow } from "../state/show";
import { state, update } from "../state/store";
import { pickFile } from "./opener";

function Credit(): JSX.Element {
  return (
    <p class="credit aside">
      The method and figures follow the paper <cite>Frobenius Numbers by Lattice Point Enumeration</cite>, by Einstein,
      Lichtblau, Strzebonski and Wagon (2007). {/* The one-file page has them at the end of its source. */}
      {import.meta.env.MODE !== "single" && <a href="licences.txt">Licences</a>}
    </p>
  );
}

/** The tabs become a sheet, which starts closed. Beside the picture again, they start on Amounts. */
function setProjector(projector: boolean): void {
  const willBeSheet = projector || isPhone.value;
  // A step of the algorithm stays open, with its words.
  const tab = state.step.value > 0 ? "steps" : willBeSheet ? undefined : (state.tab.value ?? "amounts");
  update({ projector, tab });
}

function openFile(): void {
  stopShow();
  pickFile();
}

export function More(): JSX.Element {
  const toggleFullScreen = (): void =>
    void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  return (
    <>
      <Switch label="Projector mode" on={state.projector.value} onChange={setProjector} />
      <Switch label="Hide the answer" on={state.hide.value} onChange={(on) => update({ hide: on, reveal: false })} />
      <Choice
        label="Theme"
        value={state.theme.value}
        options={[
          ["system", "Follow the system"],
          ["light", "Light"],
          ["dark", "Dark"],
        ]}
        onChange={(theme) => (state.theme.value = theme)}
      />
      <div class="row">
        {isPhone.value && <CompareButton />}
        <Button title="A .txt or .csv file of numbers" onClick={openFile}>
          Open a file
        </Button>
        {document.fullscreenEnabled && <Button onClick={toggleFullScreen}>Full screen</Button>}
      </div>
      <Credit />
    </>
  );
}
