import { expect, inPicture, test } from "./fixtures.mjs";

const BRITISH = "1, 2, 5, 10, 20, 50, 100, 200";

test("an amount gets its fewest coins, then the number of ways, and a list on request", async ({ site }) => {
  await site.open({ basis: BRITISH, amount: "999", tab: "amounts" });
  await expect(site.verdict).toContainText("999 = 2 × 2 + 1 × 5 + 2 × 20 + 1 × 50 + 1 × 100 + 4 × 200");
  await expect(site.verdict).toContainText("That is 11 coins, the fewest possible.");
  await site.amountField.fill("200");
  await expect(site.verdict).toContainText("There are 73,682 ways.");
  const ways = site.verdict.getByRole("listitem");
  await expect(ways).toHaveCount(0);
  await site.button("List the ways").click();
  await expect(ways).toHaveCount(100);
  await site.button("List more").click();
  await expect(ways).toHaveCount(1000);
  await site.audit("the list of ways");

  await site.amountField.fill("4");
  await site.button("List the ways").click();
  await expect(ways).toHaveText(["2 × 2", "2 × 1 + 1 × 2", "4 × 1"]);
  await expect(site.verdict).not.toContainText("the first");
});

test("ways that cannot be counted can still be listed", async ({ site }) => {
  await site.open({ basis: "10^99 + 9, 3^209, 7^118, 11^96", amount: "10^200", tab: "amounts" });
  await expect(site.verdict).toContainText("the fewest possible");
  await site.button("Count the ways").click();
  await expect(site.verdict.getByRole("alert")).toContainText("too many ways to count");
  await site.button("List the ways").click();
  await expect(site.verdict.getByRole("listitem")).toHaveCount(100);
});

test("coins that add nothing can be removed, and those out of order sorted", async ({ site }) => {
  const remark = site.answer.locator(".redundant");
  await site.open({ basis: "6, 9, 15, 20" });
  await expect(remark).toContainText("15 adds no new amounts, since 15 = 1 × 6 + 1 × 9.");
  await site.field.fill("11, 7, 7, 13");
  await expect(remark).toContainText("7 is there more than once.");
  await site.button("Remove").click();
  await expect(site.field).toHaveValue("11, 7, 13");
  await site.button("Sort").click();
  await expect(site.field).toHaveValue("7, 11, 13");
  await site.solved(30);
  await expect(site.answer.getByRole("button")).toHaveText(["Why?"]);
});

test("a pseudo-Frobenius number lights its corner", async ({ site, page }) => {
  await site.open({ basis: "7, 11, 17, 18", tab: "gaps" });
  await expect(site.panel).toContainText(/There are 2, so the type is 2.*Minimal generators7, 11 and 17/);
  const numbers = page.getByRole("group", { name: "Pseudo-Frobenius numbers" }).getByRole("button");
  await expect(numbers).toHaveText(["27", "37"]);
  const before = await inPicture(site, "orange");
  await numbers.first().hover();
  await expect(site.tip).toContainText(/^Corner \(0, 2, 0\).*= 34/);
  await expect.poll(() => inPicture(site, "orange")).toBeGreaterThan(before + 300);

  // With five coins the slice moves to the corner, and long numbers are no obstacle.
  await site.field.fill("10^30 + 7, 3^63, 7^36, 11^29, 13^27");
  await expect(numbers.nth(2)).toBeVisible();
  await numbers.first().focus();
  await expect(site.tip).toContainText(/^Corner /);
  await expect(site.tip).not.toContainText("not in this slice");
});

test("an amount in another unit than the coins offers both readings", async ({ site, page }) => {
  await page.goto(`/?${new URLSearchParams({ basis: "20p, 50p", amount: "£1", tab: "amounts" })}`);
  await site.verdict.getByRole("button", { name: "100", exact: true }).click();
  await expect(site.verdict).toContainText("Yes: 100 = 2 × 50");
});

test("a pasted FrobeniusSolve offers to fill the coins and the amount", async ({ site }) => {
  await site.open();
  await site.field.fill("FrobeniusSolve[{1, 5, 10, 25}, 42]");
  await site.button("Make 42 from coins of 1, 5, 10, 25").click();
  await expect(site.field).toHaveValue("1, 5, 10, 25");
  await expect(site.verdict).toContainText(/Yes: 42 = .*There are 31 ways/);
});
