// The page under an imitation of a browser's translator.
import { expect, test } from "./fixtures.mjs";
import { LESSONS } from "./lesson.mjs";

/** Translates each run of text nodes into capitals, now and whenever the page changes. Chrome replaces a run by two
 * nested `font` elements. Firefox writes it into its first node and detaches the rest. A flattener does that to a
 * whole paragraph, with the elements in it. */
function translate({ way, manglesNumbers }) {
  const translated = (text) => {
    const words = text.replace(/[a-z]/g, (letter) => letter.toUpperCase());
    return manglesNumbers ? words.replace(/(\d), (\d)/g, "$1,$2") : words;
  };
  const pass = () => {
    const [walker, nodes] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), []];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      if (!node.isConnected || !node.data.trim() || node.parentElement.closest("font, script, [translate=no]"))
        continue;
      const takesAll = way === "a flattener" && node.parentElement.matches("p:not(:has(button))");
      let text = node.data;
      for (let next; (next = node.nextSibling) && (takesAll || next instanceof Text); next.remove())
        text += next.textContent;
      if (way === "Chrome") {
        const font = document.createElement("font");
        font.appendChild(document.createElement("font")).textContent = translated(text);
        node.parentNode.replaceChild(font, node);
      } else if (node.data !== translated(text)) node.data = translated(text);
    }
  };
  let timer;
  new MutationObserver(() => (timer ??= setTimeout(() => (pass(), (timer = undefined)), 5))).observe(document.body, {
    childList: true,
    characterData: true,
    subtree: true,
  });
  pass();
}

/** A translated page and a plain one, which get the same actions and must then hold the same words. */
async function twins(context, link, way = "Chrome", manglesNumbers = false) {
  const pages = [await context.newPage(), await context.newPage()];
  const errors = [];
  for (const page of pages) {
    page.on("pageerror", (error) => errors.push(error.message));
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(`/?${new URLSearchParams(link)}`);
    await expect(page.locator(".stage")).toHaveAttribute("aria-busy", "false");
  }
  await pages[0].evaluate(translate, { way, manglesNumbers });
  // A translation changes the picture's room, and so which ticks fit. Times differ from run to run.
  const withoutTicks = (app) => {
    const copy = app.cloneNode(true);
    for (const tick of copy.querySelectorAll(".label-tick")) tick.remove();
    return copy.textContent;
  };
  const words = async (page) =>
    (await page.locator("#app").evaluate(withoutTicks)).toUpperCase().replace(/(UNDER )?[\d.]+\sM?S\b/g, "");
  const isSettled = async (page) => (await page.locator(".working, .stage[aria-busy=true]:visible").count()) === 0;
  const both = async (action) => {
    for (const page of pages) await action(page);
    await expect(async () => {
      expect(await Promise.all(pages.map(isSettled))).toEqual([true, true]);
      expect(await words(pages[0])).toBe(await words(pages[1]));
      // The heading never changes, so it has kept its translation.
      expect(await pages[0].locator("h1").textContent()).toBe("FROBENIUS STAIRCASE");
    }).toPass({ intervals: [100], timeout: 30_000 });
    expect(errors).toEqual([]);
  };
  return { translated: pages[0], both };
}

test("every tab stays right as the coins change", async ({ context }) => {
  const { translated, both } = await twins(context, { basis: "6, 9, 20", amount: "44" });
  // Each tab, with the folds that are opened in it.
  for (const [tab, folds] of [
    [0, [0, 1]],
    [1, [1, 2, 3]],
    [2, [0]],
    [2, [1]],
    [3, [0]],
  ]) {
    await both((page) => page.getByRole("tab").nth(tab).click());
    for (const fold of folds) await both((page) => page.locator("#panel summary").nth(fold).press("Enter"));
    await both((page) => page.mouse.move(0, 0));
    for (const basis of ["7, 11, 17", "5, 8", "6, 9, 20"]) await both((page) => page.locator("#basis").fill(basis));
  }
  await both((page) => page.locator("#basis").fill("7; 11; 17"));
  await expect(translated.locator(".sentence")).toHaveText(
    "37 IS THE LARGEST AMOUNT THAT COINS OF 7, 11 AND 17 CANNOT MAKE.",
  );
  await expect(translated.locator("#frobenius-number font, .math font, .overlay font")).toHaveCount(0);
});

for (const [place, [name, steps]] of Object.entries(LESSONS).entries()) {
  test(`${name} stays right`, async ({ context }) => {
    const { translated, both } = await twins(context, { basis: "6, 9, 20" }, place % 2 ? "Chrome" : "Firefox");
    await both((page) => page.locator(".tools .primary").click());
    await both((page) => page.locator(".lesson-choices button").nth(place).click());
    if (place === 0) {
      for (const coin of [0, 1, 1]) await both((page) => page.locator(".tray button").nth(coin).click());
      await expect(translated.locator(".tray")).toContainText("24");
    }
    const titles = new Set();
    while (!/FINISH/i.test(await translated.locator(".onwards").textContent())) {
      await both((page) => expect(page.locator(".lesson .question:visible")).toHaveCount(1));
      titles.add(await translated.locator(".lesson h2").textContent());
      await both((page) => page.locator(".onwards").click());
    }
    expect(titles.size).toBe(steps.length);
  });
}

for (const way of ["Chrome", "Firefox", "a flattener"]) {
  test(`under ${way} a slider moves, and then the basis changes`, async ({ context }) => {
    const { translated, both } = await twins(
      context,
      { basis: "7, n", n: "8", amount: "14", tab: "amounts" },
      way,
      true,
    );
    for (const n of ["9", "12", "8"]) await both((page) => page.getByRole("slider", { name: "n" }).first().fill(n));
    await expect(translated.locator(".verdict")).toContainText("2 × 7");
    // These translators also turn "7, 11" into a decimal, so that sentence is made again without its numbers.
    for (const basis of ["6; 9; 20", "7; 11; 17"]) await both((page) => page.locator("#basis").fill(basis));
    await expect(translated.locator(".sentence")).toHaveText(
      "37 IS THE LARGEST AMOUNT THAT COINS OF 7, 11 AND 17 CANNOT MAKE.",
    );
  });
}
