/**
 * The least time that `action` takes, in milliseconds, over at least `runs` runs and `seconds` seconds.
 * Whatever else the machine does can only add time, so the least is the most repeatable.
 */
export function bestTime(action: () => unknown, { seconds = 0.3, runs = 3 } = {}): number {
  const deadline = performance.now() + 1000 * seconds;
  let [best, batch] = [Infinity, 1];
  for (let run = 0; run < runs || performance.now() < deadline; run++) {
    const start = performance.now();
    for (let i = 0; i < batch; i++) action();
    const elapsed = performance.now() - start;
    best = Math.min(best, elapsed / batch);
    // A quick action is repeated until the clock can measure it well.
    if (elapsed < 1) batch *= 2;
  }
  return rounded(best);
}

/** The least that each of two timings gives in three turns. A shared machine has slow spells of seconds, which must not fall on one alone. */
export function inTurns(one: () => number, other: () => number): [number, number] {
  let least: [number, number] = [Infinity, Infinity];
  for (let turn = 0; turn < 3; turn++) least = [Math.min(least[0], one()), Math.min(least[1], other())];
  return least;
}

/** Four digits, which is more than any timing deserves. */
export const rounded = (value: number): number => Number(value.toPrecision(4));
