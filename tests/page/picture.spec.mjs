import { readCases } from "../cases/read.mjs";
import { colourName, countColour, expect, inPicture, test } from "./fixtures.mjs";

const FROM_ABOVE = "270,90,1,0,0,o";

async function expectColours(site, colour, points) {
  const image = await site.pixels();
  for (const point of points.split(" ")) {
    const [x, y] = await site.place(...point.split(",").map(Number));
    // Off centre where the middle holds the F or a weight.
    const offset = { blue: 13, pale: 13 }[colour] ?? 0;
    expect(colourName(image, x + offset, y - offset), `at ${point}`).toBe(colour);
  }
}

test("the L has its elbows, corner and protoelbows where the rulers say", async ({ site }) => {
  await site.open({ basis: "33, 89, 147" });
  await expectColours(site, "yellow", "9,0 3,2 0,7");
  await expectColours(site, "blue", "2,6");
  await expectColours(site, "pale", "0,0 2,5 7,1");
  await expectColours(site, "white", "3,3 4,2 1,7");
  await site.button("Protoelbows").first().click();
  await expectColours(site, "green", "-6,7 6,4 9,-5 9,6");
});

test("the staircase has its elbows and corners where the rulers say", async ({ site }) => {
  await site.open({ view: FROM_ABOVE });
  // From above, the answer lies over one elbow.
  await site.answer.evaluate((answer) => (answer.parentElement.style.opacity = "0"));
  await expectColours(site, "yellow", "11,0 7,4 2,6 0,8 0,0 1,1 6,0");
  await expectColours(site, "blue", "6,5");
  await expectColours(site, "cyan", "10,3 1,7 5,1");
  await expectColours(site, "white", "8,5 3,7");
});

test("every layer of the legend changes the picture", async ({ site, page }) => {
  for (const [basis, count] of [
    ["33, 89, 147", 23],
    ["50, 69, 89, 103", 20],
  ]) {
    await site.open({ basis, layers: "domain" });
    const menu = await site.menu("Layers");
    const drawing = async () => (await site.picture()) + (await page.locator(".overlay").innerHTML());
    const [layers, plain] = [await menu.locator("[aria-pressed]").allTextContents(), await drawing()];
    expect(layers).toHaveLength(count);
    for (const name of layers) {
      const layer = menu.getByRole("button", { name, exact: true });
      await layer.click();
      expect(await drawing(), name).not.toBe(plain);
      await layer.click();
    }
    expect(await drawing()).toBe(plain);
  }
});

test("a drag turns it, the wheel zooms, and a button resets it", async ({ site, page }) => {
  await site.open();
  const home = await site.picture();
  await page.mouse.move(400, 400);
  await page.mouse.down();
  await page.mouse.move(500, 450, { steps: 4 });
  await page.mouse.up();
  await site.view(([yaw, pitch]) => yaw === 356 && pitch === 44);
  expect(await site.picture()).not.toBe(home);
  await page.mouse.wheel(0, -200);
  await site.view(([, , zoom]) => zoom > 1.2);
  await site.button("Reset view").click();
  expect(await site.picture()).toBe(home);
});

test("a drag cannot lose the domain", async ({ site, page }) => {
  await site.open({ basis: "33, 89, 147" });
  for (let drags = 0; drags < 3; drags++) {
    await page.mouse.move(900, 200);
    await page.mouse.down();
    await page.mouse.move(5, 700, { steps: 2 });
    await page.mouse.up();
  }
  await site.view(([, , , x]) => x < -0.5);
  expect(await inPicture(site, "blue")).toBeGreaterThan(500);
});

test("the first screen says what a cell is, and one colour means one thing", async ({ site }) => {
  await site.open({ basis: "6, 9, 20", tab: "amounts" });
  await expect(site.answer).toContainText(
    "Each square is a handful of coins. The heaviest weighs 49. Take away one 6.",
  );
  await expect(await site.menu("More")).toContainText("Frobenius Numbers by Lattice Point Enumeration");
  await site.menu("Layers");
  expect((await site.labels("weight").allTextContents()).sort()).toEqual(["0", "20", "29", "40", "9"]);
  await expect(site.labels("frobenius")).toHaveText(["49", "F"]);
  await expect(site.button("Weight").first()).toHaveText("Weight049");
  expect(await inPicture(site, "blue")).toBeGreaterThan(1000);
  await site.open({ basis: "6, 9, 20", projector: 1 });
  await expect(site.amount(49)).toHaveCSS("background-color", "rgb(21, 82, 216)");
  const colourOfAnswer = await site.number.evaluate((g) => getComputedStyle(g).color);
  await expect(site.amount(43)).toHaveCSS("background-color", colourOfAnswer);
});

test("keys and buttons turn, slide, zoom and spin", async ({ site, page }) => {
  await site.open({ tab: "picture" });
  await site.canvas.press("ArrowLeft");
  await site.view(([yaw]) => yaw > 40);
  await site.canvas.press("Shift+ArrowDown");
  await site.canvas.press("+");
  await site.view(([, , zoom, , y]) => zoom === 1.25 && y > 0);
  await site.canvas.press("0");
  await site.menu("View");
  await site.button("Look along y").click();
  await page.getByLabel("No perspective").check();
  await expect.poll(() => site.parameter("view")).toBe("90,0,1,0,0,o");
  await page.getByLabel("Spin").check();
  await site.view(([yaw]) => yaw > 93);
});

test("pointing tells what is there, and tables and picture follow each other", async ({ site, page }) => {
  await site.open({ basis: "33, 89, 147", layers: "domain,elbows,corners,frobenius,protoelbows,axes" });
  const cases = [
    [[9, 0], /Elbow \(9, 0\).*= 801.*remainder 9 after ÷ 33.*9.×.89 = 2.×.33 \+ 5.×.147/],
    [[1, 3], /Cell \(1, 3\).*weight 1.×.89 \+ 3.×.147 = 530.*remainder 2/],
    [[6, 4], /Protoelbow \(6, 4\).*heavy.*= 1122.*remainder 0/],
    [[2, 6], /Corner \(2, 6\).*Frobenius.*= 1060/],
  ];
  for (const [point, text] of cases) {
    await page.mouse.move(...(await site.place(...point)));
    await expect(site.tip).toContainText(text);
  }
  await expect(page.locator("tr.selected")).toContainText("(2, 6)");

  await site.unfold("Elbows");
  await page.getByRole("row", { name: "(0, 7)" }).hover();
  await expect(site.tip).toContainText("Elbow (0, 7)");
  await site.drawn();
  const [ring, [x, y]] = [await page.locator(".overlay circle").boundingBox(), await site.place(0, 7)];
  expect(Math.hypot(ring.x + ring.width / 2 - x, ring.y + ring.height / 2 - y)).toBeLessThan(3);
});

test("a table of thousands of rows keeps ten in the page, and reaches its end", async ({ site, page }) => {
  const { basis, elbowCount } = readCases("random").find(({ name }) => name === "n=9, 11 digits");
  await site.open({ basis: basis.join(", ") });
  await site.unfold("Elbows");
  const table = page.getByRole("table", { name: "elbows", exact: true });
  await expect(table).toHaveAttribute("aria-rowcount", String(elbowCount + 1));
  await page.getByRole("group", { name: "Scrolling table of elbows" }).press("End");
  await expect(table.locator("tbody tr").last()).toContainText(/^\(\d+(, 0){7}\)axial/);
  await expect(table.locator("tbody tr")).toHaveCount(10);
});

test("countless elbows are a few rows and lines, which point at each other", async ({ site, page }) => {
  await site.open({ tab: "vectors" });
  await site.unfold("Elbows");
  await site.solves("10^40, 10^40 + 1, 10^40 + 10^20, 10^40 + 10^20 + 1", 10n ** 60n - 10n ** 40n - 1n);
  expect(await inPicture(site, "yellow")).toBeGreaterThan(2000);
  await expect(site.remarks).toContainText("a slope has steps too fine to see");
  const rows = page.getByRole("table", { name: "Runs of elbows" }).locator("tbody tr");
  await expect(rows).toHaveText([/from \(0, 1, .* in steps of \(0, 1, −1\).*20 digits/, /in steps of \(1, 0, −1\)/]);

  await page.mouse.move(0, 0);
  await rows.last().focus();
  await expect(site.tip).toContainText(/Elbow \(5000.*, 0, .*left out, as/);
  const ring = await page.locator(".overlay circle").boundingBox();
  await rows.last().blur();
  await expect(rows.last()).not.toHaveClass("selected");
  await page.getByRole("button", { name: "Corners", exact: true }).first().click();
  await site.drawn();
  await page.mouse.move(ring.x + ring.width / 2, ring.y + ring.height / 2);
  await expect(rows.last()).toHaveClass("selected");
});

test("a zoom turns a slope into its steps", async ({ site }) => {
  await site.open({ basis: "40000, 40001, 40200, 40201" });
  await expect(site.remarks).toContainText(/slope.*thick line/);
  await site.menu("View");
  for (let i = 0; i < 10; i++) await site.button("Zoom in").click();
  await expect(site.page.locator(".dock")).not.toContainText(/slope|thick line/);
});

test("a slice starts at the Frobenius corner, is chosen from the strip, and takes other axes", async ({
  site,
  page,
}) => {
  await site.open({ basis: "101, 157, 211, 263, 347, 409", tab: "picture" });
  const slices = page.getByRole("button", { name: /^The slice/ });
  await expect(slices).toHaveCount(8);
  await expect(page.getByRole("slider")).toHaveCount(0);
  await expect(slices.and(page.locator("[aria-pressed=true]"))).toHaveAccessibleName(/one 263 and no 409s, .* F/);
  expect(await inPicture(site, "blue")).toBeGreaterThan(500);

  const image = slices.first().locator("img");
  await expect(image).toHaveAttribute("src", /polygon/);
  const before = await image.getAttribute("src");
  await site.canvas.press("ArrowLeft");
  await expect(image).not.toHaveAttribute("src", before);

  await site.button("The slice with two 263s and one 409").click();
  await expect(page).toHaveURL(/slice=2:2,4:1/);
  expect(await inPicture(site, "blue")).toBe(0);
  await page.getByLabel("z axis").selectOption({ label: "× 263" });
  await expect(site.labels("title")).toHaveText(["× 157", "× 211", "× 263"]);
});

test("all slices stand side by side, are saved as one figure, and enlarge on a click", async ({ site, page }) => {
  await site.open({ basis: "101, 157, 211, 263, 347", slice: "all", tab: "picture" });
  await expect(site.labels("marked")).toHaveText("with no 263s");
  expect(String(await site.save("SVG")).match(/>with \w+ 263s?</g)).toHaveLength(5);
  const { x, y } = await page.locator(".overlay text", { hasText: "with three 263s" }).boundingBox();
  await page.mouse.click(x + 20, y - 20);
  await expect(site.button("The slice with three 263s")).toHaveAttribute("aria-pressed", "true");
  await site.button("Show all 5 slices").click();
  await expect(page).toHaveURL(/slice=all/);
});

test("a link keeps a slice of a long axis, and a further axis stops short of an empty one", async ({ site, page }) => {
  await site.open({ basis: "10^60 + 7, 3^126, 7^71, 11^58, 13^54" });
  const last = page.getByRole("button", { name: /^The slice/ }).last();
  await last.click();
  await expect(page).toHaveURL(/slice=\d:at\d{10}/);
  await page.reload();
  await expect(last).toHaveAttribute("aria-pressed", "true");

  await site.open({ basis: "1009, 1523, 2311, 3119, 4001, 5003, 5501, 6007" });
  for (const slider of await page.getByRole("slider").all()) {
    await slider.press("End");
    await site.drawn();
  }
  await expect(page.getByRole("slider")).toHaveCount(2);
  await expect(site.page.locator(".dock")).not.toContainText("misses");
});

test("the sweep reaches the Frobenius corner last", async ({ site, page }) => {
  await site.open({ tab: "picture" });
  await page.getByLabel("Sweep by weight").check();
  const slider = site.slider("Weight up to");
  await slider.fill("999");
  expect(await inPicture(site, "blue")).toBeLessThan(20);
  await slider.fill("1000");
  await expect(slider).toHaveAttribute("aria-valuetext", "4149");
  expect(await inPicture(site, "blue")).toBeGreaterThan(500);
});

test("presets, scales and the order of the basis", async ({ site, page }) => {
  await site.open({ tab: "picture" });
  const gOfFigure = { 1: 1027, 2: 4049, 3: 899, 5: 1027, 7: 540, 8: 540, 9: 251, 13: 71 };
  for (const [figure, g] of Object.entries(gOfFigure)) {
    await page.getByRole("button", { name: new RegExp(`^Figure ${figure} \\w`) }).click();
    await site.solved(g);
    if (figure === "9") await expect(site.labels("heading")).toHaveCount(4);
    else expect(await inPicture(site, "yellow")).toBeGreaterThan(200);
  }
  await expect(site.labels("cell")).toHaveCount(11);
  await page.getByLabel("Scale of the axes").selectOption("weight");
  await expect(site.remarks).toContainText("scaled by its coin's value");
  await page.getByLabel("Coin to divide by").selectOption({ label: "24" });
  await expect(site.field).toHaveValue("24, 11, 17");
  await site.panel.getByRole("button", { name: "Sort" }).click();
  await expect(site.field).toHaveValue("11, 17, 24");
  await site.field.fill("10^50, 10^50 + 1, 10^50 + 4, 10^50 + 9");
  await expect(site.remarks).toContainText("scaled by its coin's value");
  await page.getByLabel("Scale of the axes").selectOption("auto");
  await expect(site.remarks).toContainText("Each axis is scaled to fit");
});

test("turning uploads no geometry, and a still picture is not redrawn", async ({ site, page }) => {
  await page.addInitScript(() => {
    window.calls = { bufferData: 0, bufferSubData: 0, clear: 0 };
    for (const name of Object.keys(window.calls)) {
      const original = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...args) {
        window.calls[name]++;
        return original.apply(this, args);
      };
    }
  });
  await site.open();
  const calls = () => site.drawn().then(() => page.evaluate(() => window.calls));
  const before = await calls();
  expect(before.bufferData).toBeGreaterThan(0);
  await site.canvas.press("ArrowLeft");
  expect(await calls()).toEqual({ ...before, clear: before.clear + 1 });
  await page.waitForTimeout(300);
  expect(await calls()).toEqual({ ...before, clear: before.clear + 1 });
});

test("a lost context gives way to the drawing, and then comes back", async ({ site, page }) => {
  await site.open();
  const before = await site.picture();
  const extension = await site.canvas.evaluateHandle((canvas) =>
    canvas.getContext("webgl2").getExtension("WEBGL_lose_context"),
  );
  await extension.evaluate((it) => it.loseContext());
  await expect(page.locator(".fallback svg")).toBeVisible();
  await extension.evaluate((it) => it.restoreContext());
  await expect(page.locator(".fallback")).toHaveCount(0);
  expect(await site.picture()).toBe(before);
});

test("without WebGL2 the SVG drawing shows, and turns", async ({ site, page }) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await site.open();
  const drawing = page.locator(".fallback");
  await expect(drawing.locator("svg")).toContainText("× 239");
  expect(countColour(await site.pixels(), "yellow")).toBeGreaterThan(1000);
  const before = await drawing.innerHTML();
  await site.canvas.press("ArrowLeft");
  await expect.poll(() => drawing.innerHTML()).not.toBe(before);
});
