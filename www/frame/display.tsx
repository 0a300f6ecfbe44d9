// How the page is shown.
import type { JSX } from "preact";
import { Button, Choice, Switch } from "../parts/controls";
import { state, update } from "../state/store";

export function Display(): JSX.Element {
  const toggleFullScreen = (): void =>
    void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  return (
    <>
      <Switch label="Projector mode" on={state.projector.value} onChange={(on) => (state.projector.value = on)} />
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
      {document.fullscreenEnabled && <Button onClick={toggleFullScreen}>Full screen</Button>}
    </>
  );
}
