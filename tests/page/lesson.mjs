// The lesson, as its tests see it.
import { expect, test as base } from "./fixtures.mjs";

/** Each step in order: its value of `lesson` in a link, its title, and the g of its usual coins. */
export const STEPS = [
  [1, "Which amounts can you make?", 43],
  [11, "Do the gaps ever stop?", 43],
  [2, "Two coins", 23],
  [12, "Guess the formula", 23],
  [3, "Columns of remainders", 43],
  [4, "The first in each column", 43],
  [13, "A table of sums", 43],
  [14, "Lightest first", 43],
  [5, "The L shape", 37],
  [7, "Elbows", 37],
  [6, "It tiles the plane", 37],
  [8, "Corners", 1027],
  [15, "A fourth coin", 27],
  [16, "Lightest first, in 3-D", 27],
  [9, "Four coins: a staircase", 4049],
  [10, "A hundred digits", /^\d{134}$/],
];

class Lesson {
  constructor(site) {
    const { page } = site;
    this.site = site;
    this.panel = page.getByRole("region", { name: "Lesson" });
    this.title = this.panel.getByRole("heading");
    this.question = this.panel.locator(".question");
    this.field = page.getByRole("textbox", { name: "Your answer" });
    this.wrong = this.panel.locator(".response.wrong");
    this.revealed = this.panel.locator(".revealed");
    this.narration = page.locator(".narration");
    this.pairs = page.getByRole("table", { name: "Pairs of coins" }).locator("tbody tr");
  }

  /** Waits until a step is ready to be answered. */
  async at(title) {
    await expect(this.title).toHaveText(title);
    await expect(this.question).toBeVisible();
    await this.site.drawn();
  }

  async answer(number) {
    await this.field.fill(String(number));
    await this.site.button("Check").click();
  }

  async isRight(text) {
    await expect(this.revealed).toContainText("Yes!");
    await expect(this.revealed).toContainText(text);
  }

  async next(title) {
    await this.site.button("Next").click();
    await this.at(title);
  }
}

export const test = base.extend({ lesson: ({ site }, use) => use(new Lesson(site)) });
