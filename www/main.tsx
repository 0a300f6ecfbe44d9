import { render } from "preact";
import { App } from "./frame/app";
import { lessonPresets, prepareForAddress } from "./frame/lesson";
import { loadFirstView } from "./state/first-view";
import { followHistory, isBareAddress } from "./state/history";
import { checkNumbers, exemptMathematics } from "./translation/numbers";
import { guardAgainstTampering } from "./translation/tampering";
import { loadCore } from "./worker/module";
import "virtual:colours.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/typeset.css";
import "./styles/notices.css";
import "./styles/layout.css";
import "./styles/header.css";
import "./styles/gallery.css";
import "./styles/answer.css";
import "./styles/picture.css";
import "./styles/stage-controls.css";
import "./styles/tabs.css";
import "./styles/panels.css";
import "./styles/families.css";
import "./styles/grid.css";
import "./styles/construction.css";
import "./styles/lesson.css";
import "./styles/tray.css";
import "./styles/board.css";
import "./styles/lesson-layout.css";
import "./styles/worksheet.css";

async function start(app: HTMLElement): Promise<void> {
  // On a slow line the solver's download would hold up the still picture, which is far smaller.
  void (isBareAddress() ? loadFirstView().then(loadCore) : loadCore());
  await followHistory(lessonPresets, prepareForAddress);
  exemptMathematics();
  render(<App />, app);
  guardAgainstTampering(app, checkNumbers);
}

// gate.js takes this element away from a browser that cannot run the page.
const app = document.getElementById("app");
if (app) void start(app);
