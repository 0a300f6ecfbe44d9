import { render } from "preact";
import { App } from "./frame/app";
import { followHistory } from "./state/history";
import { loadCore } from "./worker/module";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/typeset.css";
import "./styles/notices.css";
import "./styles/lesson.css";
import "./styles/header.css";
import "./styles/answer.css";
import "./styles/layout.css";
import "./styles/picture.css";
import "./styles/panels.css";

followHistory();
void loadCore();
render(<App />, document.getElementById("app") ?? document.body);
