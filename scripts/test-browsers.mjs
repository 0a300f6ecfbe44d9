// Sets up Firefox, WebKit and LaTeX, and tries the finished product in each.
import "./build.mjs";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { needDebianPackages, root, run, which } from "./shell.mjs";
import { cache } from "./toolchain.mjs";

needDebianPackages(["firefox-esr", "webkit2gtk-driver", "xvfb", "xauth", "texlive-latex-base", "texlive-pictures"]);

// Debian has no package of Firefox's driver.
const driverHome = join(cache, "geckodriver");
if (!which("geckodriver") && !existsSync(join(driverHome, "bin")))
  run("cargo", ["install", "geckodriver", "--locked", "--root", driverHome]);

const playwright = [join(root, "node_modules", ".bin", "playwright"), "test", "--config", "tests/browsers"];
run("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1400x1000x24", ...playwright, ...process.argv.slice(2)], {
  env: { ...process.env, PATH: [process.env["PATH"], join(driverHome, "bin")].join(delimiter) },
});
