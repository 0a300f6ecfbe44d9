import { expect, test } from "@playwright/test";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../scripts/shell.mjs";

let folder;
const command = () => join(folder, "node_modules", ".bin", "frobenius-staircase");
// Node is the only program on this PATH, so there is no Rust.
const options = () => ({ cwd: folder, encoding: "utf8", env: { PATH: folder } });
const run = (args, input) => spawnSync(command(), args, { ...options(), input });

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "frobenius-"));
  writeFileSync(join(folder, "package.json"), "{}");
  execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder], { cwd: root });
  execFileSync("sh", ["-c", "npm install --offline --silent ./*.tgz"], { cwd: folder });
  symlinkSync(process.execPath, join(folder, "node"));
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test("the installed tarball prints g, JSON and help", () => {
  expect(run(["6", "9", "20"])).toMatchObject({ status: 0, stdout: "43\n", stderr: "" });
  expect(JSON.parse(run(["--json", "6, 9, 2*10"]).stdout)).toEqual({ basis: ["6", "9", "20"], frobeniusNumber: "43" });
  expect(run(["-"], Buffer.from("\ufeffcoins\r\n5\r\n7", "utf16le")).stdout).toBe("23\n");
  expect(run(["-"], Buffer.from("\x95 5 \x80\n\x95 7 \x80", "latin1")).stdout).toBe("23\n");
  expect(run(["--help"]).stdout).toContain("Usage:");
});

test("a bad basis or option gets a message and a failing exit", () => {
  for (const [args, message] of [
    [["6", "nine"], "“nine”"],
    [["6", "9"], "multiple of 3"],
    [["6,", "-9"], "positive"],
    [["--fast"], "--fast"],
    [["coins.csv"], "- < coins.csv"],
    [["--json"], "empty"],
  ]) {
    expect(run(args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
  }
});

test("the installed library imports by name", () => {
  const script = 'import { gapCount } from "frobenius-staircase"; console.log(gapCount([6, 9, 20]))';
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], options())).toBe("22n\n");
});

test("with no basis it serves the page on loopback", async ({ page }) => {
  const server = spawn(command(), options());
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));
    await page.goto(`${address}?basis=6,9,20`);
    await expect(page.locator("#frobenius-number")).toHaveText("43");
    expect((await page.request.get(`${address}..%2Fpackage.json`)).status()).toBe(404);
  } finally {
    server.kill();
  }
});
