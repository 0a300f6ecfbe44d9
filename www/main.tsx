import { render } from "preact";
import { App } from "./frame/app";
import { lessonPresets, prepareForAddress } from "./frame/lesson";
import { followHistory } from "./state/history";
import { checkNumbers, exemptMathematics } from "./translation/numbers";
import { guardAgainstTampering } from "./translation/tampering";
import { loadCore } from "./worker/module";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/typeset.css";
import "./styles/notices.css";
import "./styles/header.css";
import "./styles/gallery.css";
import "./styles/answer.css";
import "./styles/layout.css";
import "./styles/picture.css";
import "./styles/panels.css";
import "./styles/families.css";
import "./styles/grid.css";
import "./styles/construction.css";
import "./styles/projector.css";
import "./styles/phone.css";
import "./styles/lesson.css";
import "./styles/tray.css";
import "./styles/board.css";
import "./styles/lesson-layout.css";
import "./styles/worksheet.css";

async function start(app: HTMLElement): Promise<void> {
  void loadCore();
  await followHistory(lessonPresets, prepareForAddress);
  exemptMathematics();
  render(<App />, app);
  guardAgainstTampering(app, checkNumbers);
}

// gate.js takes this element away from a browser that cannot run the page.
const app = document.getElementById("app");
if (app) void start(app);
