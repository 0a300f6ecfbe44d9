// Checks a family's cases, as text, against the definition of g and N.

function fibonacci(n) {
  let [x, y] = [0n, 1n];
  for (let i = 0n; i < n; i++) [x, y] = [y, x + y];
  return x;
}

/** Text that Sage reads, as a function of the letters. A division comes last and is exact, so integers are enough. */
function compiled(text, letters) {
  const source = text.replace(/\d+/g, "$&n").replaceAll("^", "**").replace(/^-/, "0n -");
  return new Function("fibonacci", ...letters, `return ${source}`).bind(null, fibonacci);
}

const gcd = (x, y) => (y === 0 ? x : gcd(y, x % y));

/** g and N, by rounds of shortest paths over the residues of the least coin. */
function solved(coins) {
  const a = Math.min(...coins);
  const least = new Float64Array(a).fill(Infinity).fill(0, 0, 1);
  for (const coin of coins) {
    const cycles = gcd(a, coin);
    for (let start = 0; start < cycles; start++) {
      for (let step = 0, at = start; step < (2 * a) / cycles; step++, at = (at + coin) % a)
        least[(at + coin) % a] = Math.min(least[(at + coin) % a], least[at] + coin);
    }
  }
  return [least.reduce((x, y) => Math.max(x, y)) - a, least.reduce((sum, first) => sum + Math.floor(first / a), 0)];
}

/**
 * Tries each coprime member of a box whose least coin is small enough for a table. It gives the members at which a case
 * is wrong, and the share that is covered of those with no letter under 4.
 */
export function checkBox(family, { letters, cases }) {
  const [side, coinsAt] = [[24, 30, 10, 6][letters.length - 1], compiled(`[${family}]`, letters)];
  const claims = cases.map(({ where, frobeniusNumber, gapCount }) => ({
    where: where.map((condition) => compiled(condition, letters)),
    formulas: [frobeniusNumber, gapCount].map((formula) => compiled(formula, letters)),
  }));
  const [wrong, covered] = [[], []];
  for (let index = 0; index < side ** letters.length; index++) {
    const values = letters.map((_, i) => BigInt(1 + (Math.floor(index / side ** i) % side)));
    const coins = coinsAt(...values).map(Number);
    if (Math.min(...coins) < 1 || Math.min(...coins) > 50_000 || coins.reduce(gcd) > 1) continue;
    const [holding, truth] = [claims.filter(({ where }) => where.every((holds) => holds(...values))), solved(coins)];
    const isRight = ({ formulas }) => formulas.every((formula, i) => formula(...values) === BigInt(truth[i]));
    if (!holding.every(isRight)) wrong.push(values.join());
    if (values.every((n) => n >= 4n)) covered.push(holding.length > 0);
  }
  return { wrong, share: covered.filter(Boolean).length / covered.length };
}
