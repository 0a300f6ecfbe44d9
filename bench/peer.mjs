// The fastest public pipeline, after Roune: fplll reduces the lattice, 4ti2 completes a Gröbner
// basis, and Frobby finds the farthest corner. For all the ways, it is 4ti2's zsolve. They are Debian's native builds.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { needDebianPackages, which } from "../scripts/shell.mjs";

export function installPeer() {
  if (!["fplll", "4ti2-groebner", "frobby"].every((name) => which(name)))
    needDebianPackages(["fplll-tools", "4ti2", "frobby"]);
}

/** @param {(string | bigint)[][]} rows */
function matrix(rows) {
  return [`${rows.length} ${rows[0]?.length}`, ...rows.map((row) => row.join(" ")), ""].join("\n");
}

/** 4ti2 reads and writes files that share a stem. They are removed afterwards.
 * @template T
 * @param {(stem: string) => T} task */
function withFiles(task) {
  const folder = mkdtempSync(join(tmpdir(), "peer-"));
  try {
    return task(join(folder, "problem"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The answer and the time spent inside the three programs, or nothing if they pass the cap.
 * @param {string[]} basis
 * @param {number} capMs
 * @returns {{ g: string, milliseconds: number } | undefined} */
export function runPeer(basis, capMs) {
  let milliseconds = 0;
  /** @param {string} command
   * @param {string[]} args
   * @param {string} input */
  const timed = (command, args, input) => {
    if (milliseconds >= capMs) return "";
    const started = performance.now();
    const result = spawnSync(command, args, {
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
      timeout: Math.ceil(capMs - milliseconds) + 1,
    });
    milliseconds += performance.now() - started;
    if (result.status !== 0 && milliseconds < capMs) throw new Error(`${command} failed: ${result.stderr}`);
    return result.stdout;
  };

  // A heavy last column leaves the kernel of the basis as the short rows.
  const entries = basis.map(BigInt);
  const largest = entries.reduce((x, y) => (x > y ? x : y));
  const heavy = largest << BigInt(2 * basis.length);
  const rows = entries.map((entry, i) => `[${entries.map((_, j) => Number(i === j)).join(" ")} ${heavy * entry}]`);
  const reduced = [...timed("fplll", [], `[${rows.join("")}]`).matchAll(/\[([^[\]]+)\]/g)].map((row) =>
    (row[1] ?? "").trim().split(" "),
  );
  return withFiles((stem) => {
    writeFileSync(`${stem}.mat`, matrix([basis]));
    writeFileSync(`${stem}.lat`, matrix(reduced.filter((row) => row.pop() === "0")));
    // 4ti2's 64-bit build is its fast one, and is right while the weights fit.
    timed("4ti2-groebner", ["-q", "-p", largest < 10n ** 13n ? "64" : "arb", stem], "");
    if (milliseconds >= capMs) return undefined;
    const printed = timed(
      "frobby",
      ["optimize", "-chopFirstAndSubtract", "-maxStandard"],
      readFileSync(`${stem}.gro`, "utf8") + basis.join(" "),
    );
    return milliseconds < capMs ? { g: printed.trim().split(/\s+/).at(-1) ?? "", milliseconds } : undefined;
  });
}

/** Every way to make an amount, and zsolve's time for them, or nothing if it passes the cap.
 * @param {bigint[]} basis
 * @param {bigint} target
 * @param {number} capMs */
export function runZsolve(basis, target, capMs) {
  return withFiles((stem) => {
    writeFileSync(`${stem}.mat`, matrix([basis]));
    writeFileSync(`${stem}.rhs`, matrix([[target]]));
    writeFileSync(`${stem}.sign`, matrix([basis.map(() => 1n)]));
    const started = performance.now();
    const result = spawnSync("4ti2-zsolve", ["-q", "-p", target < 10n ** 9n ? "64" : "gmp", stem], { timeout: capMs });
    const milliseconds = performance.now() - started;
    if (milliseconds >= capMs) return undefined;
    if (result.status !== 0) throw new Error(`zsolve failed: ${result.stderr}`);
    const [, ...lines] = readFileSync(`${stem}.zinhom`, "utf8").trim().split("\n");
    return { ways: lines.map((line) => line.trim().split(/ +/).join(" ")), milliseconds };
  });
}
