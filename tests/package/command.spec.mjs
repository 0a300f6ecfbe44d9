import { expect, test } from "@playwright/test";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.mjs";
import { HOPELESS } from "../page/fixtures.mjs";
import { installTarball } from "./fixtures.mjs";

let folder;
const command = () => join(folder, "node_modules", ".bin", "frobenius-staircase");
// Node is the only program on this PATH, so there is no Rust.
const options = () => ({ cwd: folder, encoding: "utf8", env: { PATH: folder } });
const run = (args, input) => spawnSync(command(), args, { ...options(), input });

test.beforeAll(() => {
  folder = installTarball();
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test("the installed tarball prints g, JSON and help", () => {
  expect(run(["6", "9", "20"])).toMatchObject({ status: 0, stdout: "43\n", stderr: "" });
  expect(JSON.parse(run(["--json", "6, 9, 2*10"]).stdout)).toEqual({ basis: ["6", "9", "20"], frobeniusNumber: "43" });
  expect(run(["-"], Buffer.from("\ufeffcoins\r\n5\r\n7", "utf16le")).stdout).toBe("23\n");
  expect(run(["-"], Buffer.from("\x95 5 \x80\n\x95 7 \x80", "latin1")).stdout).toBe("23\n");
  expect(run(["--help"]).stdout).toContain("Usage:");
});

test("UTF-16 without a byte-order mark is read in any script, and either order", () => {
  for (const text of ["5,7", "٥،٧", "５、７", "५\n७", "৫，৭", "５\u3000７", "硬币\r\n๕\r\n๗"]) {
    for (const bytes of [Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16(), Buffer.from(text)])
      expect(run(["-"], bytes).stdout, text).toBe("23\n");
  }
});

test("each question has a flag, plain and with --json", () => {
  for (const [words, plain, json] of [
    ["--make 8", "1 1", { target: "8", representation: ["1", "1"] }],
    ["--make=7", "none", { target: "7", representation: null }],
    ["--fewest 3*5", "0 3", { target: "15", fewestCoins: ["0", "3"] }],
    ["--count 15", "2", { target: "15", representationCount: "2" }],
    ["--ways 15 --max-results 1", "0 3", { target: "15", representations: [["0", "3"]] }],
    ["--gaps", "1 2 4 7", { gaps: ["1", "2", "4", "7"] }],
    ["--gap-count", "4", { gapCount: "4" }],
    ["--apery", "0 10 5", { aperySet: ["0", "10", "5"] }],
    ["--generators", "3 5", { minimalGenerators: ["3", "5"] }],
    ["--pseudo-frobenius", "7", { pseudoFrobeniusNumbers: ["7"] }],
  ]) {
    const args = [...words.split(" "), "3", "5"];
    expect(run(args), words).toMatchObject({ status: 0, stdout: `${plain}\n`, stderr: "" });
    expect(JSON.parse(run([...args, "--json"]).stdout), words).toEqual({ basis: ["3", "5"], ...json });
  }
  expect([run(["3", "5", "--ways", "15"]).stdout, run(["3", "5", "--ways", "7"]).stdout]).toEqual(["0 3\n5 0\n", ""]);
  expect(run(["--domain", "7 11 17"]).stdout).toContain("Elbows:\n0 3\n1 1\n5 0\nCorners:\n0 2\n4 0\n");
  expect(JSON.parse(run(["--domain", "--json", "7 11 17"]).stdout).domain.frobeniusCorner).toEqual(["4", "0"]);
  expect(run(["--version"]).stdout).toBe(`${JSON.parse(readFileSync(join(root, "package.json"))).version}\n`);
});

test("--formula prints a line for each class of a family", () => {
  expect(run(["--formula", "6, 9, k"]).stdout).toBe(
    "For k >= 2 (proven):\nk = 0 (mod 3): the coins share a factor\nk = 1, 2 (mod 3): g = 2k + 3\n",
  );
  expect(run(["n", "n+1", "--formula", "--gap-count"]).stdout).toBe("For n >= 1 (proven):\nN = (n^2 - n)/2\n");
  expect(JSON.parse(run(["--formula", "--json", "n, n+2"]).stdout)).toEqual({
    family: "n, n+2",
    frobeniusFormula: {
      formulas: [null, { coefficients: ["-2", "0", "1"], denominator: "1" }],
      from: "1",
      proven: true,
    },
  });
});

test("a long run shows its progress on a terminal, and only there", () => {
  const args = ["--time-limit", "1.5", HOPELESS];
  const complaint = "frobenius-staircase: The time limit of 1500 ms ran out.\n";
  expect(run(args)).toMatchObject({ status: 1, stdout: "", stderr: complaint });
  const asTerminal = ["--import", "data:text/javascript,process.stderr.isTTY = true"];
  const { stdout, stderr } = spawnSync(process.execPath, [...asTerminal, command(), ...args], options());
  const lines = stderr.split("\r\x1b[K");
  expect([stdout, lines[1], lines.at(-1)]).toEqual(["", expect.stringMatching(/^\d s: \w.*…/), complaint]);
});

test("a bad basis or option gets a message and a failing exit", () => {
  for (const [args, message] of [
    [["6", "nine"], "“nine”"],
    [["6", "9"], "multiple of 3"],
    [["6,", "-9"], "positive"],
    [["--fast"], "--fast"],
    [["coins.csv"], "- < coins.csv"],
    [["--json"], "empty"],
    [["3", "5", "--count"], "--count needs a number"],
    [["3", "5", "--count", "many"], "“many”"],
    [["3", "5", "--gaps", "--apery"], "one question at a time"],
    [["3", "5", "--time-limit", "soon"], "number of seconds"],
    [["3", "5", "--max-results", "2"], "goes with --ways"],
    [["--formula", "--gaps", "n, n+1"], "not --gaps"],
    [["6, 9, n"], "use --formula"],
  ]) {
    expect(run(args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
  }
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

test("output that cannot be written in full is a failure", () => {
  const inShell = (script) => spawnSync("/bin/sh", ["-c", script, command()], options());
  const scripts = ['ulimit -f 4; "$0" --gaps 100 239 > gaps.txt'];
  if (existsSync("/dev/full")) scripts.push('"$0" --gaps 100 239 > /dev/full');
  for (const script of scripts) {
    expect(inShell(script), script).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("could not be written"),
    });
  }
  expect(inShell('"$0" --gaps 100 239 > gaps.txt').status).toBe(0);
  expect(readFileSync(join(folder, "gaps.txt"), "utf8")).toBe(run(["--gaps", "100", "239"]).stdout);
});

test("a price for bare coins says how it was read", () => {
  const stderr = expect.stringMatching(/“\$1” was read as 1.*give 100/);
  expect(run(["--make", "$1", "10", "25"])).toMatchObject({ status: 0, stdout: "none\n", stderr });
  expect(run(["--make", "$7", "$2, $5"])).toMatchObject({ status: 0, stdout: "1 1\n", stderr: "" });
});

test("the package, the site and the one file carry the licence notices", () => {
  const read = (path) => readFileSync(join(folder, "node_modules", "frobenius-staircase", path), "utf8");
  const crates = ["num-bigint", "wasm-bindgen"];
  const onThePage = [...crates, "three-d", "preact", "@preact/signals-core", "uqr"];
  for (const [path, names] of [
    ["lib/licences.txt", crates],
    ["dist/licences.txt", onThePage],
    ["dist/frobenius.html", onThePage],
  ]) {
    for (const name of names)
      expect(new RegExp(`^${name} \\d.*MIT`, "m").test(read(path)), `${name} in ${path}`).toBe(true);
    expect(read(path).includes("Permission is hereby granted"), path).toBe(true);
  }
});

test("--formula gives the cases of several letters, and says what they leave out", () => {
  expect(run(["--formula", "a, b"]).stdout).toContain("\ng = a*b - a - b\n");
  expect(run(["--formula", "--gap-count", "a, a+d, a+2d"]).stdout).toContain("a % 2 == 1: N = (a - 1)*(a + 2*d - 1)/4");
  expect(run(["--formula", "a, a+1, a+k"]).stdout).toMatch(/No case covers .* such as a = /);
  expect(run(["--formula", "n!, n!+1"])).toMatchObject({ status: 1, stderr: expect.stringContaining("No case") });
  expect(run(["--formula", "a, b, 1/0"]).stderr).toContain("divides by zero");
  expect(JSON.parse(run(["--formula", "--json", "a, b"]).stdout).familyFormulas.letters).toEqual(["a", "b"]);
});

test("a table and a b-file, of a family with a formula or without", () => {
  expect(run(["--table", "3..5", "n, n+2"]).stdout).toBe("n,g,gaps\n3,7,4\n4,,\n5,23,12\n");
  const terms = (args) =>
    run(args)
      .stdout.split("\n")
      .filter((line) => line && !line.startsWith("#"));
  expect(terms(["--b-file", "1..4", "k..2k"])).toEqual(["1 -1", "2 1", "3 2", "4 3"]);
  expect(terms(["--b-file=3..5", "--gap-count", "n, n+2"])).toEqual(["3 4", "5 12"]);
  for (const [args, complaint] of [
    [["--table", "1..3", "a, b"], "one letter"],
    [["--table", "5..3", "n, 7"], "upwards"],
    [["--table", "5", "n, 7"], "needs a range"],
    [["--table", "1..3", "--gaps", "n, 7"], "does not go with --gaps"],
  ]) {
    expect(run(args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(complaint) });
  }
});

test("--batch answers line by line as it reads, and goes on after a bad line", async () => {
  const { stdout, status } = run(["--batch"], "6, 9, 20\r\n4, 6\n\n5 7");
  expect([status, ...stdout.split("\n").map((line) => line.slice(0, 6))]).toEqual([
    1,
    "43",
    "error:",
    "error:",
    "23",
    "",
  ]);
  expect(run(["--batch", "--ways", "18"], "6, 9\n5, 7\n")).toMatchObject({ status: 0, stdout: "0 2; 3 0\n\n" });
  expect(JSON.parse(run(["--batch", "--json"], "4, 6").stdout)).toMatchObject({
    input: "4, 6",
    error: { code: "not-coprime" },
  });

  const child = spawn(command(), ["--batch"], options());
  child.stdin.write("5, 7\n");
  expect(String(await once(child.stdout, "data"))).toBe("23\n");
  child.stdin.end();
  await once(child, "close");
});
