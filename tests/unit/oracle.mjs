// The domain of small coins, straight from its definition.

const sum = (numbers) => numbers.reduce((total, x) => total + x, 0);

/** Lighter first. In a tie, that with more of an earlier coin. */
function inOrder(weight) {
  return (x, y) => weight(x) - weight(y) || (y.map((count, i) => count - x[i]).find(Boolean) ?? 0);
}

export function oracleOf(coins) {
  const [a, ...others] = coins;
  const weight = (point) => sum(point.map((count, i) => count * others[i]));
  const remainder = (point) => ((weight(point) % a) + a) % a;
  const moved = (point, axis, by) => point.with(axis, point[axis] + by);

  const byRemainder = new Map();
  for (const waiting = [others.map(() => 0)]; byRemainder.size < a;) {
    const point = waiting.sort(inOrder(weight)).shift();
    if (byRemainder.has(remainder(point))) continue;
    byRemainder.set(remainder(point), point);
    waiting.push(...point.map((_, axis) => moved(point, axis, 1)));
  }
  const cells = [...byRemainder.values()];
  const isCell = (point) => String(byRemainder.get(remainder(point))) === String(point);
  const first = (amount) => weight(byRemainder.get(amount % a));
  return {
    a,
    coins,
    weight,
    remainder,
    cells,
    isCell,
    first,
    cellOf: (point) => byRemainder.get(remainder(point)),
    heaviest: cells.at(-1),
    g: weight(cells.at(-1)) - a,
    gapCount: sum(cells.map((cell) => Math.floor(weight(cell) / a))),
    canMake: (amount) => amount >= first(amount),
    isElbow: (point) => !isCell(point) && point.every((count, axis) => count === 0 || isCell(moved(point, axis, -1))),
    isCorner: (point) => isCell(point) && point.every((_, axis) => !isCell(moved(point, axis, 1))),
  };
}
