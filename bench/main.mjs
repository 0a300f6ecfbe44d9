// npm run bench. docs/performance.md lists its flags.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchAgainst } from "./against.mjs";
import { benchDrag } from "./drag.mjs";
import { benchFamilies } from "./families.mjs";
import { benchGrowth } from "./growth.mjs";
import { reproducePaper } from "./paper.mjs";
import { benchQuestions } from "./questions.mjs";
import { benchReach } from "./reach.mjs";
import { benchScene } from "./scene.mjs";
import { benchOtherCalls, benchSolver } from "./solver.mjs";
import { benchWalls } from "./walls.mjs";

const [flag, text] = /** @type {const} */ ([{ type: "boolean" }, { type: "string" }]);
const parts = { paper: flag, walls: flag, questions: flag, families: flag, reach: flag, growth: flag, drag: flag };
const { values } = parseArgs({ options: { ...parts, full: flag, against: text, cap: text, only: text, seeds: text } });
const capSeconds = Number(values.cap ?? (values.full ? 900 : 3));
if (!(capSeconds > 0)) throw new Error("--cap takes a number of seconds.");
/** zsolve stalls on the larger rows, whatever its cap. */
const zsolveCapMs = 1000 * Math.min(capSeconds, 30);
const rows = {
  isFull: values.full ?? false,
  seeds: (values.seeds ?? "1,2,3").split(","),
  only: new RegExp(values.only ?? ""),
};

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node.js ${process.versions.node}`);
if (values.drag) {
  await benchDrag(values.against ?? "HEAD");
  // The two sites are still being served.
  process.exit();
} else if (values.against) {
  await benchAgainst(values.against, rows);
} else if (values.paper) {
  reproducePaper();
} else if (values.walls) {
  benchWalls(rows.isFull);
} else if (values.families) {
  benchFamilies();
} else if (values.growth) {
  benchGrowth();
} else if (values.reach) {
  benchReach();
} else if (values.questions) {
  benchQuestions(zsolveCapMs);
} else {
  await benchSolver({ ...rows, capMs: 1000 * capSeconds });
  if (values.only === undefined) {
    benchWalls(rows.isFull);
    benchQuestions(zsolveCapMs);
    benchOtherCalls();
    benchFamilies();
    benchScene();
    benchReach();
    if (rows.isFull) benchGrowth();
  }
}
