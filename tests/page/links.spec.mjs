import jsQR from "jsqr";
import { PNG } from "pngjs";
import { readLink } from "../../www/state/link.ts";
import { HOPELESS, expect, test } from "./fixtures.mjs";

const read = (link) => readLink(new URL(link, "http://127.0.0.1/"));

// Links of format 1. These must open like this in every later release.
test("each part of the state comes back from a link", async ({ site, page }) => {
  await page.goto(
    "/?basis=30,31,43,55,67,98&method=groebner&layers=domain,box,axes&view=10,20,2,0.1,0,o&scale=fit&axes=0,2,3&slice=1:1&sweep=900&tab=picture&theme=dark",
  );
  await site.solved(204);
  await expect(site.layersOn).toHaveText(["Bounding box"]);
  await expect((await site.menu("View")).getByLabel("No perspective")).toBeChecked();
  await expect(page.getByLabel("Scale of the axes")).toHaveValue("fit");
  await expect(page.getByLabel("y axis")).toHaveValue("2");
  await expect(page.getByRole("button", { name: /^The slice/, pressed: true })).toContainText("one 43");
  await expect(site.slider("Weight up to")).toHaveValue("900");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await site.tab("Algorithm").click();
  await expect(site.panel).toContainText("by a Gröbner basis");

  await page.goto("/?basis=6,9,20&layers=domain,labels,tiling&labels=residue&apart=40&tab=amounts&amount=44");
  await expect(site.labels("cell")).toHaveText(["0", "2", "4", "3", "5", "1"]);
  await expect(site.slider("Pull apart")).toHaveValue("40");
  await expect(site.verdict).toContainText("Yes: 44");
  await page.goto("/?tab=families&offsets=0,1,4");
  await expect(site.panel).toContainText("(mod 4)");
  await page.goto("/?step=6");
  await expect(site.panel).toContainText("6 of 8: Elbows");
  await page.goto("/?lesson=8&reveal=1&projector=1");
  await site.solved(1027);
  await expect(page.locator("html")).toHaveClass("projector");
  await page.goto("/?basis=6,9,20&hide=1");
  await expect(site.button("Show the answer")).toBeVisible();
});

const PLAIN = "domain,fills,elbows,corners,frobenius,axes";
const HOME = "36,24,1,0,0";
const STAIRCASE = "100, 239, 543, 609";
// Each with the basis, tab, layers and view that release 1 opened it with.
const RELEASED = [
  ["?basis=33,89,147", "33,89,147"],
  ["?basis=10^12,10^12%2B1,10^12%2B4,10^12%2B9", "10^12,10^12+1,10^12+4,10^12+9"],
  [
    "?basis=50,69,89,103&layers=domain,elbows,protoelbows,box,expanded,axes&view=120,35,1.4,0,0,o&scale=equal",
    "50,69,89,103",
    { layers: "domain,elbows,protoelbows,box,expanded,axes", view: "120,35,1.4,0,0,o" },
  ],
  [
    "?basis=33,89,147&layers=domain,tiling,lattice,labels&labels=residue&apart=40&tab=picture",
    "33,89,147",
    { tab: "picture", layers: "domain,tiling,lattice,labels" },
  ],
  ["?basis=1009,1523,2311,3119,4001,5003&axes=0,2,4&slice=1:2,3:0", "1009,1523,2311,3119,4001,5003"],
  ["?basis=6,9,20&tab=amounts&amount=44&theme=dark", "6,9,20", { tab: "amounts" }],
  ["?basis=7,11,17&tab=gaps&sweep=600", "7,11,17", { tab: "gaps" }],
  ["?basis=7,11,17&tab=bounds", "7,11,17", { tab: "bounds" }],
  ["?basis=100,239,543,609&tab=methods&method=groebner", "100,239,543,609", { tab: "methods" }],
  [
    "?basis=100,239,543,609&method=vanilla&step=4",
    "100,239,543,609",
    { tab: "steps", layers: "lattice,protoelbows,expanded,zero,axes" },
  ],
  ["?basis=100,101,104,109&tab=families&offsets=0,1,5,7", "100,101,104,109", { tab: "families" }],
  ["?basis=6,9,20&projector&hide", "6,9,20"],
  ["?basis=6,9,20&embed", "6,9,20"],
  ["?lesson=1", "6, 9, 20", { layers: "domain,axes" }],
  ["?lesson=5&reveal", "7, 11, 17", { layers: "domain,fills,labels,axes" }],
  ["?lesson=9&projector", STAIRCASE, { layers: "domain,elbows,corners,axes" }],
  ["#basis=5,7,9&tab=gaps", "5,7,9", { tab: "gaps" }],
];

/** For each value of `tab`, the tab that holds it, and words of its section. */
const SECTIONS = {
  vectors: ["Shape", "Counts of coins"],
  picture: ["Shape", "Sweep by weight"],
  amounts: ["Amounts", "Can I make"],
  gaps: ["Amounts", "The number of"],
  steps: ["Algorithm", "4 of 8"],
  methods: ["Algorithm", "Combines exchange rules"],
  bounds: ["Algorithm", "Quick formulas fence"],
  families: ["Family", "An example"],
};

test("every released link opens with its basis, tab, layers and view", async ({ site, page }) => {
  // What the page asks its worker to draw, and where it then looks from, are seen on their way.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      if (request.operation === "screenful") window.drawn = { layers: request.args[1].layers, view: request.args[2] };
      return post.call(this, request);
    };
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  for (const [link, basis, { tab = "vectors", layers = PLAIN, view = HOME } = {}] of RELEASED) {
    await page.goto("about:blank");
    await page.goto(`/${link}`);
    await site.drawn();
    await expect(site.field, link).toHaveValue(basis);
    await expect(site.alert, link).toBeEmpty();
    if (!/projector|embed|lesson/.test(link)) {
      const [name, words] = SECTIONS[tab];
      await expect(site.openTab, link).toHaveText(name);
      await expect(site.panel.getByText(words).first(), link).toBeInViewport();
    }
    // The Frobenius corner is hidden with the answer, and revealed with it.
    const expected = layers.split(",").filter((layer) => layer !== "frobenius" || !link.includes("hide"));
    if (link.includes("reveal")) expected.push("frobenius");
    await expect
      .poll(() => page.evaluate(() => window.drawn), link)
      .toEqual({ layers: expected, view: read(`?view=${view}`).view });
  }
});

test("a view comes back exactly, by link and by QR code", async ({ site, page }) => {
  await site.open({ basis: "50, 69, 89, 103" });
  await site.canvas.press("ArrowLeft");
  await site.button("Corners").first().click();
  const before = await site.picture();
  await site.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  const { data, width, height } = PNG.sync.read(await page.getByRole("img", { name: "QR code" }).screenshot());
  expect(jsQR(new Uint8ClampedArray(data), width, height).data).toBe(link);
  await page.goto("about:blank");
  await page.goto(link);
  expect(await site.picture()).toBe(before);
});

test("Back and Forward retrace the changes", async ({ site, page }) => {
  await site.open({ basis: "5, 7" });
  await site.example("6, 9, 20");
  await site.example("L shape");
  await site.tab("Algorithm").click();
  await page.goBack();
  await expect(site.openTab).toHaveText("Shape");
  await page.goBack();
  await site.solved(43);
  await page.goBack();
  await expect(site.field).toHaveValue("5, 7");
  await page.goForward();
  await site.solved(43);
});

test("embed shows only the field and the picture", async ({ site, page }) => {
  await site.open({ embed: "" });
  await expect(site.field).toBeVisible();
  expect((await site.canvas.boundingBox()).width).toBe(1280);
  await expect(page.locator(".tools, .field button, .tabs")).toHaveCount(0);
  await expect(page.getByText("Read as")).toHaveCount(0);
});

test("embed still says how text was read, and can cancel", async ({ site, page }) => {
  await site.open({ embed: "", basis: "1,000; 2^10 + 1; 7" });
  await expect(page.getByText("Read as 1000, 1025 and 7.")).toBeInViewport({ ratio: 1 });
  await site.field.fill(HOPELESS);
  await site.button("Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeInViewport({ ratio: 1 });
});

test("a damaged link falls back field by field", async ({ site, page }) => {
  await page.goto(
    "/?basis=6,9,20&view=1,NaN&layers=elbows,%ZZ&tab=gaps&lesson=99&axes=9,9,9&slice=7:x,400:3&method=__proto__",
  );
  await site.solved(43);
  await site.drawn();
  await expect(site.layersOn).toHaveText(["Elbows"]);
  await expect(site.openTab).toHaveText("Amounts");
});
