import { expect, inPicture, test } from "./fixtures.mjs";

const WEIGHTS = ["0", "11", "17", "22", "33", "34"];

const callouts = (site) => site.page.locator(".label-heading, .label-remark").allTextContents();

test("the cells fly from face to face, and each face explains an amount", async ({ site, page }) => {
  await site.open({ basis: "7, 11, 17", amount: "30" });
  for (const face of ["Columns", "Graph", "Staircase"]) {
    await site.button(face).click();
    await expect(page.locator(".flight")).toHaveCount(1);
    await expect(page.locator(".flight")).toHaveCount(0);
    expect(site.parameter("face") ?? "staircase").toBe(face.toLowerCase());
    expect((await callouts(site)).join(" ")).toContain("30 is 2 × 7 short of its cell, 44");
    if (face !== "Staircase") expect((await site.labels("head").allTextContents()).sort()).toEqual(WEIGHTS);
  }
  await site.button("Tiling").click();
  await expect.poll(() => site.parameter("layers")).toContain("tiling");
  await page.goBack();
  await expect(site.button("Staircase")).toHaveAttribute("aria-pressed", "true");
});

test("pointing, choosing, the keys and the exports work on the columns and the graph", async ({ site, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const face of ["columns", "graph"]) {
    await site.visit({ basis: "7, 11, 17", face });
    const { x, y, width, height } = await site.labels("head").getByText("34").boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    await expect(page.getByRole("group", { name: "Chosen" })).toContainText("2 × 17 = 34");
    await expect.poll(() => site.parameter("amount")).toBe("34");
    await expect.poll(() => inPicture(site, "orange")).toBeGreaterThan(500);
    await site.canvas.press("[");
    await expect(site.tip).toContainText("3 × 11 = 33");
    await site.canvas.press("Enter");
    await expect.poll(() => site.parameter("amount")).toBe("33");
    const svg = String(await site.save("SVG"));
    for (const weight of WEIGHTS) expect(svg).toContain(`>${weight}</text>`);
    await page.keyboard.press("Escape");
  }
  await site.visit({ basis: "3001, 3002", face: "graph" });
  await expect(page.locator(".waiting")).toContainText("It can draw up to 3,000");
});

test("Why? plays to its end by itself, and can be stepped and left", async ({ site, page }) => {
  await site.open({ basis: "7, 11, 17", face: "graph" });
  await site.button("Why?").click();
  await expect(site.narration).toContainText("a handful of 11s and 17s");
  await expect(site.narration).toContainText("44 − 7 = 37", { timeout: 90_000 });
  await expect(site.labels("amount")).toHaveText("37");
  await site.button("Previous step").click();
  await expect(site.narration).toContainText("nothing above a square can be made");
  await site.audit("Why?");
  await page.keyboard.press("Escape");
  await expect(site.button("Why?")).toBeFocused();
  await expect(site.button("Graph")).toHaveAttribute("aria-pressed", "true");
});

test("Why? uses small coins for large ones, and gives the large ones back", async ({ site, page }) => {
  await site.open({ basis: "10^30 + 57, 3^63, 7^36" });
  const g = await site.number.getAttribute("data-value");
  await site.button("Why?").click();
  await expect(page.locator(".show")).toContainText("too large or too many to show this");
  await site.solved(37);
  await site.button("Next step").click();
  await expect(page.locator(".flight")).toHaveCount(1);
  expect([site.parameter("basis"), site.parameter("face")]).toEqual(["10^30 + 57, 3^63, 7^36", null]);
  await site.field.click();
  await site.solved(g);
  await expect(site.field).toHaveValue("10^30 + 57, 3^63, 7^36");
});

test("a still page asks for no frames", async ({ site, page }) => {
  await site.open({ basis: "7, 11, 17, 19" });
  await site.button("Columns").click();
  await expect(site.labels("head")).toHaveCount(6);
  await expect(page.locator(".flight")).toHaveCount(0);
  await site.drawn();
  const frames = await page.evaluate(async () => {
    let count = 0;
    window.requestAnimationFrame = () => count++;
    await new Promise((resolve) => setTimeout(resolve, 500));
    return count;
  });
  expect(frames).toBe(0);
});
