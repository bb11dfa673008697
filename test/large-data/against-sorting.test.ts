// Pruning against sorting, for one sample and for two: the gaps, their places, the ties and the refusals.
import { expect, test } from "vitest";
import { chooseGrid } from "#tangled/statistic/grid.ts";
import { prunedGaps } from "#tangled/statistic/pruned.ts";
import { sortedGaps } from "#tangled/statistic/sorted.ts";
import { countBins, sizeOfBin } from "#tangled/statistic/tally.ts";
import { poolBySorting } from "#tangled/two-sample/merge.ts";
import { poolSamples } from "#tangled/two-sample/pool-samples.ts";
import { alone, hard, hardSamples, uniforms } from "../tangled/statistic/hard-samples.ts";
import { refusal, seeded, unit } from "../tangled/support.ts";

const plain = (gaps) => Object.entries(gaps).map(([key, x]) => `${key} ${x}`).sort();

function expectAgreement(sample, cdf) {
  expect(plain(prunedGaps(sample, cdf))).toEqual(plain(sortedGaps(sample, cdf)));
}

/** Also checks the ties, and says whether they are complete. */
function expectPooled(first, second) {
  const { ties, complete, ...gaps } = poolSamples(first, second);
  const right = poolBySorting(Float64Array.from(first), Float64Array.from(second));
  expect(plain(right)).toEqual(expect.arrayContaining(plain(gaps)));
  const longest = complete ? 1 : (gaps.n1 + gaps.n2) / 2000;
  const list = ({ starts, lengths }) =>
    [starts, lengths].map((row) => row.filter((_, k) => lengths[k] > longest)).join();
  expect(list(ties) === list(right.ties)).toBe(true);
  return complete;
}

test.each(Object.keys(hardSamples))("pruning is exact on %s", (name) => {
  for (const n of [200, 4000, 40_000]) {
    expectAgreement(hard(name, n), hardSamples[name].cdf);
  }
  expect(expectPooled(hard(name, 5000), hard(name, 4000))).toBe(true);
  expectPooled(hard(name, 7), hard(name, 100_001));
});

test("pruning is exact on mixtures of hard samples", () => {
  const random = seeded(77), kinds = Object.values(hardSamples);
  const pick = () => kinds[Math.floor(random() * kinds.length)];
  for (let trial = 0; trial < 100; trial++) {
    const [one, other, share] = [pick(), pick(), random()];
    const n = 200 + Math.floor(12_000 * random());
    const value = (_, i) => (random() < share ? one : other).value(random(), i, n);
    const sample = new Float64Array(n).map(value);
    expectAgreement(sample, trial % 2 ? one.cdf : pick().cdf);
    if (trial % 4 === 0) expectPooled(sample, sample.map(value).subarray(n * share));
  }
});

test("pruning is exact when large bins need grids of their own", () => {
  for (const name of ["distant clusters", "300 decades", "mostly ±0", "infinities"]) {
    const sample = hard(name, 50_000);
    const ranks = new Map(Array.from(sample.toSorted(), (x, j) => [x, j + 0.5]));
    expectAgreement(sample, (x) => (ranks.get(x) / 5e4) ** 1.001);
  }
});

test("large samples reveal a grid, a rare value and a long run", () => {
  const [x, y] = [uniforms(60_000, 2), uniforms(70_000, 3)];
  const grid = (sample) => sample.map((u) => Math.round(u * 6e5)).sort();
  expect(expectPooled(grid(x), grid(y))).toBe(true);
  const rare = x.map((u) => (u < 3e-4 ? u * 3e4 : 0) | 0);
  expect(expectPooled(rare, y.map(() => 0))).toBe(true);
  expect(expectPooled(x.fill(0.123, 0, 66), y.map(Math.fround))).toBe(false);
});

test("of many equal gaps, the leftmost is reported", () => {
  for (const n of [2 ** 10, 2 ** 14]) {
    const half = 0.5 / n;
    const sample = Array.from({ length: n }, (_, i) => 1 - i / n - half);
    expect(prunedGaps(sample, unit)).toMatchObject({ atPlus: half, atMinus: half });
  }
  for (let n = 200; n < 240; n++) {
    expectAgreement(Array.from({ length: n }, (_, i) => i / n), unit);
  }
});

test("every kind of array is read, and none is changed", () => {
  const values = Array.from(uniforms(5000), (u) => Math.floor(120 * u));
  const samples = [
    Array, Float64Array, Float32Array, Int32Array, Uint32Array,
    Int16Array, Uint16Array, Int8Array, Uint8Array, Uint8ClampedArray,
  ].map((kind) => kind.from(values));
  const view = Float64Array.from([NaN, ...values, NaN]).subarray(1, -1);
  for (const sample of [...samples, view, { ...values, length: values.length }]) {
    expectAgreement(sample, (x) => x / 120);
    expectPooled([3, 60.5], sample);
    expect(values.every((x, i) => sample[i] === x)).toBe(true);
  }
});

test.each([NaN, null, undefined, "0.5", 1n, true, [0.5]])("%o is refused", (bad) => {
  for (const index of [0, 4095, 4096, 4999]) {
    const sample = Array.from(uniforms(5000)).fill(bad, index);
    const { code, message } = refusal(() => sortedGaps(sample, unit));
    expect(refusal(() => prunedGaps(sample, unit)))
      .toMatchObject({ code, message, index });
    const messages = [[sample, [1]], [sample, []], [[1], sample]]
      .map((pair) => refusal(() => poolSamples(...pair)).message);
    expect(messages).toEqual(["first", "first", "second"].map((name) =>
      message.replace("sample", name)));
  }
});

test("a lone NaN is found, before a later fault, and so are big integers", () => {
  const sample = uniforms(8000).fill(NaN, 7777, 7778);
  for (const form of [sample, Float32Array.from(sample), [...sample, null]]) {
    expect(refusal(() => prunedGaps(form, unit)).index).toBe(7777);
  }
  expect(refusal(() => prunedGaps(new BigInt64Array(5000), unit)).index).toBe(0);
});

test("a CDF that falls only at a witness is refused, where that would hide the true gap", () => {
  const sample = uniforms(2 ** 19), sorted = sample.toSorted();
  const tally = countBins(alone(sample), chooseGrid(alone(sample)));
  const { first, witness } = tally;
  const isHigh = (w, k) => k > 1000 && sizeOfBin(tally, k) >= 14 && w === sorted[first[k + 1] - 2];
  const k = witness.findIndex(isHigh);
  const cdf = (x) => (x < sorted[first[k]] || x === witness[k] ? 0 : 1);
  expect(refusal(() => prunedGaps(sample, cdf)).code).toBe("cdf-decreases");
});
