// The lessons, as their tests see them.
import { expect, test as base } from "./fixtures.mjs";

/** Each lesson's steps in order: the value of `lesson` in a link, the title, and the g of the usual coins. */
export const LESSONS = {
  "The last gap": [
    [1, "Which amounts can you make?", 43],
    [11, "Do the gaps ever stop?", 43],
    [3, "Columns of remainders", 43],
    [4, "The first in each column", 43],
    [17, "A few amounts do it all", 43],
    [18, "A proof for ever", 43],
  ],
  "Two coins": [
    [2, "Two coins", 23],
    [12, "Guess the formula", 23],
    [19, "Drop the multiples", 23],
    [20, "Why no two share a column", 23],
    [21, "Slide the line", 23],
    [22, "Fold it in half", 23],
    [23, "Fold three coins", 13],
    [24, "The two proofs", 23],
  ],
  "The staircase": [
    [13, "A table of sums", 43],
    [14, "Lightest first", 43],
    [5, "The L shape", 37],
    [7, "Elbows", 37],
    [26, "An elbow is a trade", 37],
    [25, "Never more than an L", 37],
    [8, "Corners", 1027],
    [6, "It tiles the plane", 37],
    [15, "A fourth coin", 27],
  ],
  "The algorithm": [
    "Lattice basis",
    "Reduced basis",
    "Centre-line bounds",
    "Protoelbows",
    "Preelbows",
    "Elbows",
    "Corners",
    "Frobenius corner",
  ].map((title, stage) => [31 + stage, title, 1027]),
};

/** The steps that follow the summary of "The staircase". */
export const EXTRAS = [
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
    this.board = page.locator(".board");
    this.pairs = page.getByRole("table", { name: "Pairs of coins" }).locator("tbody tr");
  }

  /** A lesson's button, among those that the Lessons menu offers. */
  choice(name) {
    return this.site.page.locator(".lesson-choices").getByRole("button", { name: new RegExp(`^${name}`) });
  }

  async begin(name) {
    await this.site.menu("Lessons");
    await this.choice(name).click();
    await this.at(LESSONS[name][0][1]);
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

  async choose(name) {
    await this.site.button(name).click();
  }

  async next(title) {
    await this.site.button("Next").click();
    await this.at(title);
  }
}

export const test = base.extend({ lesson: ({ site }, use) => use(new Lesson(site)) });
