// The two passes of pruning, where their tricks could fail: block edges, signs, shared tables and the logarithmic grid.
import { expect, test } from "vitest";
import { BLOCK } from "#tangled/core/blocks.ts";
import { findRepeat } from "#tangled/one-sample/find-repeat.ts";
import { collect } from "#tangled/statistic/collect.ts";
import { binOf, chooseGrid } from "#tangled/statistic/grid.ts";
import { prunedGaps } from "#tangled/statistic/pruned.ts";
import { sortedGaps } from "#tangled/statistic/sorted.ts";
import { countBins, sizeOfBin } from "#tangled/statistic/tally.ts";
import { alone, hard, hardSamples, uniforms } from "../tangled/statistic/hard-samples.ts";
import { refusal, seeded, unit } from "../tangled/support.ts";

/** Counts the sample and fetches the bins that `isWanted` picks: each value must be the one that a sort puts at its rank. */
function expectFetched(sample, isWanted, { bins, below = 0 } = {}) {
  const part = { ...alone(sample), i: below }, sorted = sample.toSorted();
  const tally = countBins(part, chooseGrid(part, bins));
  const wanted = Int32Array.from(tally.witness.keys()).filter(isWanted);
  expect(tally.least === sorted[0] && tally.greatest === sorted.at(-1)).toBe(true);
  let seen = 0, wrong = 0;
  for (const { first, x, i, toI } of collect(part, tally, wanted)) {
    const values = first?.sort() ?? new Float64Array(toI - i).fill(x);
    values.forEach((value, rank) => (wrong += value !== sorted[i - below + rank]));
    seen += values.length;
  }
  expect({ wrong, seen, counted: tally.first.at(-1) - below })
    .toEqual({ wrong: 0, seen: wanted.reduce((sum, k) => sum + sizeOfBin(tally, k), 0), counted: sample.length });
}

test.each(Object.keys(hardSamples))("a tally cuts up %s in order", (name) => {
  expectFetched(hard(name, 5000), (k) => k % 9 < 2, { below: 7 });
});

test("no observation is lost at the end of a block, whatever is left over", () => {
  for (let n = BLOCK - 9; n <= BLOCK + 9; n++) expectFetched(uniforms(n, n), () => true);
});

test("a count is right on either side of a byte's wrapping round", () => {
  const counts = [1, 255, 256, 257, 511, 512, 513, 3];
  const part = alone(Float64Array.from(counts.flatMap((count, x) => Array(count).fill(x))));
  const tally = countBins(part, chooseGrid(part));
  expect(Array.from(tally.witness, (_, k) => sizeOfBin(tally, k))).toEqual(counts);
});

test.each([BLOCK - 1, BLOCK, BLOCK + 1, 2 * BLOCK + 2])("a fault at index %i is named", (index) => {
  const sample = uniforms(2 * BLOCK + 3).fill(NaN, index, index + 1);
  for (const form of [sample, Float32Array.from(sample), [...sample], [...sample].with(index, null)]) {
    expect(refusal(() => prunedGaps(form, unit)).index).toBe(index);
  }
});

test.each([
  ["both signs", (u) => u - 0.3],
  ["only negative values", (u) => -1 - u],
  ["values that end at −0", (u, i) => (i % 50 ? -u : -0)],
  ["values that start at ±0", (u, i) => (i % 50 ? u : (u - 0.5) * 0)],
  ["subnormal values of both signs", (u) => (u - 0.5) * 1e-320],
  ["a narrow range and one outlier of the other sign", (u, i) => (i === 77 ? -5 : 1000 + u)],
  ["values that differ only in their last bits", (u) => -1e12 - u],
  ["decades of both signs", (u, i) => (-1) ** i * 10 ** (600 * u - 300)],
])("the sieve loses nothing among %s", (_, value) => {
  const random = seeded(3);
  for (const n of [3001, 70_003]) {
    const sample = uniforms(n).map(value);
    for (const share of [0.02, 0.7]) expectFetched(sample, () => random() < share);
    expectFetched(sample, (k) => k % 3 === 0, { bins: 16 });
  }
});

test("only widely spread values get a logarithmic grid, and it keeps their order", () => {
  expect(chooseGrid(alone(uniforms(20_000))).logarithmic).toBe(false);
  const sample = hard("300 decades", 20_000), grid = chooseGrid(alone(sample));
  expect(grid.logarithmic).toBe(true);
  const x = Float64Array.of(...sample, 0, Number.MIN_VALUE, Number.MAX_VALUE, Infinity);
  const bins = Float64Array.from([...x, ...x.map((v) => -v)]).sort().map((v) => binOf(v, grid));
  expect(bins.every((k, i) => k >= (bins[i - 1] ?? 0) && k < 2 * grid.half)).toBe(true);
  expect(new Set(bins).size).toBeGreaterThan(grid.half);
});

test("a test that is started inside another disturbs neither", () => {
  const values = uniforms(2 * BLOCK), inner = uniforms(9000, 2).map(Math.sqrt), answers = [];
  const sample = new Proxy({ ...values, length: values.length }, {
    get(target, key) {
      if (key === String(BLOCK + 5)) answers.push(prunedGaps(inner, unit));
      return target[key];
    },
  });
  expect(prunedGaps(sample, unit)).toEqual(sortedGaps(values, unit));
  expect(answers).toEqual([0, 1].map(() => sortedGaps(inner, unit))); // Once in each pass.
});

test("a test that was refused halfway leaves nothing behind", () => {
  const sample = uniforms(2 * BLOCK);
  expect(refusal(() => prunedGaps(sample.with(BLOCK + 5, NaN), unit)).index).toBe(BLOCK + 5);
  expect(prunedGaps(sample, unit)).toEqual(sortedGaps(sample, unit));
});

test.each([
  ["doubles", (i) => Math.sin(i + 1)],
  ["whole numbers of both signs", (i) => (-1) ** i * ((i >> 1) + 1)],
  ["single-precision values", (i) => Math.fround(1 + i / 131_071)],
])("among distinct %s, one repeat is found and none is invented", (_, value) => {
  for (const n of [3, 1001, 100_000]) {
    const values = Float64Array.from({ length: n }, (_, i) => value(i));
    expect(new Set(values).size).toBe(n);
    expect(findRepeat(values)).toBeUndefined();
    expect(findRepeat(values.with(n - 1, values[1]))).toBe(values[1]);
    expect(Math.abs(findRepeat(values.with(0, 0).with(n - 1, -0)))).toBe(0);
  }
});
