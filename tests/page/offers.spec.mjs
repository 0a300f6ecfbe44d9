// What the page offers for text that it refuses, or reads in doubt.
import { expect, test } from "./fixtures.mjs";

test("an equation fills both fields, from either", async ({ site, page }) => {
  await site.open({ basis: "3x + 5y", tab: "amounts" });
  await site.solved(7);
  const amount = page.getByRole("textbox", { name: "Can I make" });
  await site.field.fill("5x + 7y = 24");
  await site.button("Make 24 from coins of 5, 7").click();
  await site.solved(23);
  await expect(site.verdict).toContainText("Yes");
  await amount.fill("4a + 9b = 23");
  await site.button("Make 23 from coins of 4, 9").click();
  await expect(site.field).toHaveValue("4, 9");
  await expect(site.verdict).toContainText("No");
});

test("the numbers among words, and prices in cents, are a click away", async ({ site }) => {
  await site.open();
  for (const [text, offer, g] of [
    ["boxes of 6, 9 or 20", "6, 9, 20", 43],
    ["$0.05, $0.07", "5, 7", 23],
  ]) {
    await site.field.fill(text);
    await site.alert.getByRole("button", { name: offer }).click();
    await site.solved(g);
  }
});

test("a price for bare coins says how it was read, and is offered in cents", async ({ site }) => {
  await site.open({ basis: "10, 21", amount: "$1", tab: "amounts" });
  await expect(site.verdict).toContainText("“$1” was read as 1");
  await site.verdict.getByRole("button", { name: "100" }).click();
  await expect(site.verdict).toContainText("Yes");
  await expect(site.verdict).not.toContainText("was read as");
});

test("a letter that a basis leaves out is offered, and dots are spelled out", async ({ site }) => {
  await site.open({ basis: "6, 9, 2n" });
  await expect(site.answer).toContainText("Read as 6, 9 and 2, without the letter.");
  await site.button("6, 9, 2*n").click();
  await site.solved(43);
  await site.field.fill("a, a+1^2, ..., a+3^2");
  await expect(site.answer).toContainText("Read as a, a+1^2, a+2^2, a+3^2.");
});
