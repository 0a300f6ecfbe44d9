// What a lecturer does: choosing a protoelbow, keeping a mark, comparing two bases, and saving what is on the stage.
import { ALL_FORMATS, BufferSource, Input } from "mediabunny";
import { expect, inPicture, test } from "./fixtures.mjs";

const card = ({ page }) => page.getByRole("group", { name: "Chosen" });
const comparison = ({ page }) => page.getByRole("group", { name: "Comparison" });
const wordsIn = (svg) =>
  [...String(svg).matchAll(/>([^<]+)<\/text>/g)]
    .map(([, text]) => text)
    .join(" ")
    .replaceAll("\u00a0", " ");

test("a protoelbow that is chosen shows its trade and its fate, and stays marked", async ({ site, page }) => {
  await site.open({ tab: "vectors" });
  await site.unfold("Protoelbows");
  const table = page.getByRole("table", { name: "protoelbows" });
  await table.getByRole("row", { name: /−10, 4, 2.*beyond the elbow \(0, 2, 1\)/ }).click();
  await expect(card(site)).toContainText("4 × 543 + 2 × 609 = 10 × 100 + 10 × 239");
  await expect(card(site)).toContainText("(0, 4, 2), lies beyond the elbow (0, 2, 1)");
  await expect(site.legend).toContainText("Beyond this elbow");
  await site.audit("a mark");
  await page.getByLabel("Only the 9 that yield elbows").check();
  await expect(table.getByText("yields the elbow")).toHaveCount(9);
  await expect(table.getByText("beyond")).toHaveCount(0);

  await page.mouse.move(500, 400);
  await page.mouse.down();
  await page.mouse.move(540, 410, { steps: 2 });
  await page.mouse.up();
  await page.getByRole("tab", { name: "Algorithm" }).click();
  await site.button("Columns").click();
  await expect(site.labels("heading").first()).toHaveText("(−10, 4, 2)");
  await expect.poll(() => site.parameter("mark")).toBe("-10,4,2");
  expect(wordsIn(await site.save("SVG"))).toContain("Protoelbow (−10, 4, 2): 4 × 543");
  await site.button("Clear").click();
  await expect.poll(() => site.parameter("mark")).toBe(null);
});

test("a mark opens from a link, and belongs to its coins", async ({ site }) => {
  await site.open({ basis: "33, 89, 147", mark: "3,2" });
  await expect(card(site)).toContainText("Elbow (3, 2)");
  await expect(card(site)).toContainText("3 × 89 + 2 × 147 = 17 × 33");
  expect(await inPicture(site, "orange")).toBeGreaterThan(300);
  await site.solves("33, 89, 148", 1063);
  await expect(card(site)).toHaveCount(0);
  await site.open({ basis: "33, 89, 147", mark: "5,5" });
  await expect(card(site)).toHaveCount(0);
  expect(await inPicture(site, "orange")).toBeLessThan(50);
});

test("the shows of protoelbows and of corners can be stepped through", async ({ site, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await site.open({ basis: "50, 69, 89, 103" });
  await site.button("Play how elbows give corners").click();
  await expect(site.narration).toContainText("One more 69");
  await site.button("Next step").click();
  await expect(site.narration).toContainText("the corner (0, 2, 4)");
  await expect(site.legend).toContainText("Corners so far");
  await site.unfold("Protoelbows");
  await site.button("Play how they become elbows").click();
  await expect(site.narration).toContainText("Each of the 10 protoelbows");
  for (let step = 0; step < 4; step++) await site.button("Next step").click();
  await expect(site.legend).toContainText("Protoelbows of elbows");
  expect(wordsIn(await site.save("SVG"))).toContain("The 6 that are left, the domination kernel");
});

test("a picture with protoelbows offers their show, and a definition covers no other layer", async ({ site, page }) => {
  await site.open();
  const menu = await site.menu("Layers");
  const entry = menu.getByRole("button", { name: "Protoelbows of elbows" });
  await entry.click();
  const [list, tip] = [await menu.locator(".layers").boundingBox(), await page.getByRole("tooltip").boundingBox()];
  expect(tip.y + tip.height <= list.y || tip.y >= list.y + list.height).toBe(true);
  await expect(site.legend).toContainText("To its elbow");
  expect(wordsIn(await site.save("SVG"))).toContain("negative counts to 0");
  await site.button("How do they become elbows?").click();
  await expect(site.narration).toContainText("Each of the 25 protoelbows");
});

test("Compare keeps one basis while the field goes on to another", async ({ site, page }) => {
  await site.open({ basis: "33, 89, 147" });
  await site.button("Compare").click();
  await page.keyboard.type(", 100");
  await expect(comparison(site)).toContainText("it was 1027. It falls to 570. Of the 33 remainders, 19 got lighter.");
  for (const face of ["Graph", "Staircase"]) {
    await site.button(face).click();
    await expect(page.locator(".flight")).toHaveCount(0);
    await expect(site.labels("heading")).toHaveText(["570", "1027"]);
  }
  expect(site.parameter("compare")).toBe("33, 89, 147");
  await site.audit("a comparison");
  expect(wordsIn(await site.save("SVG"))).toMatch(/1027 33, 89, 147 .* It falls to 570.* Remainder got lighter/);
  await site.button("Stop comparing").click();
  await expect(site.labels("heading")).toHaveText(["603"]);

  await site.open({ basis: "6, 9, 20, 15", compare: "6, 9, 20" });
  await expect(comparison(site)).toContainText("The answer stays, since 15 = 1 × 6 + 1 × 9");
  await site.open({ basis: "6, 9, 20", compare: "4, 6" });
  await expect(comparison(site)).toContainText("have no picture");
  await site.open({ basis: "6, 9, 20", compare: "5, 7", hide: 1 });
  await expect(site.labels("heading")).toHaveText(["?", "?"]);
  await expect(comparison(site)).not.toContainText("23");
});

test("Save gives a step of the algorithm or of a lesson, under the name of its coins", async ({ site, page }) => {
  await site.open({ basis: "50, 69, 89, 103", step: 6 });
  await expect(site.legend).toContainText("Beyond this elbow");
  const saving = page.waitForEvent("download");
  expect(wordsIn(await site.save("SVG"))).toMatch(/Preelbows.*Beyond this elbow/);
  expect((await saving).suggestedFilename()).toBe("frobenius-50-69-89-103.svg");
  await site.open({ lesson: 15, reveal: 1 });
  await expect(site.labels("heading")).toHaveText(["27", "37"]);
  expect(wordsIn(await site.save("SVG"))).toContain("the blue cell's weight in the second picture, 34, less 7");
});

test("a turn and Why? are saved as H.264 video, or else the page says why not", async ({ site, page }) => {
  await site.open({ basis: "7, 11, 17, 19" });
  for (const [name, seconds] of [
    ["A turn", 8],
    ["Why?", 22.5],
  ]) {
    if (name === "A turn") await site.menu("Save");
    const saving = page.waitForEvent("download", { timeout: 600_000 });
    await page.getByRole("group", { name: "A video" }).getByRole("button", { name }).click();
    const file = Buffer.concat(await (await (await saving).createReadStream()).toArray());
    const track = await new Input({ source: new BufferSource(file), formats: ALL_FORMATS }).getPrimaryVideoTrack();
    expect([track.codec, track.displayWidth]).toEqual(["avc", 1280]);
    expect(await track.computeDuration()).toBeCloseTo(seconds, 1);
  }
  await page.addInitScript(() => delete window.VideoEncoder);
  await site.open();
  await site.menu("Save");
  await site.button("A turn").click();
  await expect(site.alert).toContainText("cannot encode a video");
});
