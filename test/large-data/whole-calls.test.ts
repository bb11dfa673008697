// What pruning skips must not show in the results of ksTest and ksTestTwoSample.
import { expect, test } from "vitest";
import { ksTest, ksTestTwoSample } from "#tangled/index.ts";
import { hard, hardSamples, uniforms } from "../tangled/statistic/hard-samples.ts";
import { unit } from "../tangled/support.ts";

/** A frequency table is never pruned, and all its ties are known. */
const asTable = (values) => ({ values, counts: new Uint8Array(values.length).fill(1) });

/** The first of the [gap, x] pairs with the largest gap. Adding 0 turns −0 into 0. */
function leftmost(gaps) {
  const [statistic, location] = gaps.reduce((best, next) => (next[0] > best[0] ? next : best));
  return { statistic, location: location + 0 };
}

const found = ({ statistic, location }) => ({ statistic, location: location + 0 });

test.each(Object.keys(hardSamples))("D and its leftmost place are the definition's, on %s", (name) => {
  const [first, second] = [hard(name, 4500, 1), hard(name, 1500, 2)];
  const [x, y] = [first.toSorted(), second.toSorted()];
  const { cdf } = hardSamples[name];
  const corners = Array.from(x, (v, i) => [Math.max((i + 1) / 4500 - cdf(v), cdf(v) - i / 4500), v]);
  expect(found(ksTest(first, cdf))).toEqual(leftmost(corners));

  let [i, j] = [0, 0];
  const steps = Array.from(Float64Array.of(...x, ...y).sort(), (v) => {
    while (x[i] <= v) i++;
    while (y[j] <= v) j++;
    return [Math.abs(i - 3 * j) / 4500, v];
  });
  expect(found(ksTestTwoSample(first, second))).toEqual(leftmost(steps));
});

test("when D⁺ equals D⁻, two large samples report the leftmost place", () => {
  const [inner, outer] = [[2, 3], [1, 4]].map((values) => Array.from({ length: 6000 }, (_, i) => values[i % 2] + i / 1e4));
  expect(ksTestTwoSample(inner, outer)).toMatchObject({ dPlus: 0.5, dMinus: 0.5, location: 1 + 5998 / 1e4 });
  expect(ksTestTwoSample(outer, inner).location).toBe(1 + 5998 / 1e4);
});

test.each([255, 256, 257, 512, 513])("%i copies of a value are counted rightly, though a counter is a byte", (copies) => {
  const sample = uniforms(5000, copies).map((u) => (Math.abs(u - 0.5) < 0.01 ? u / 2 : u)).fill(0.5, 0, copies);
  expect(found(ksTest(sample, unit))).toEqual(found(ksTest(asTable(sample), unit)));
});

test("up to 50,000 each, even one stray tie reaches an exact p-value", () => {
  const [x, y] = [uniforms(50_000, 1), uniforms(50_000, 2)];
  const untied = ksTestTwoSample(x, y);
  expect(untied).toEqual(ksTestTwoSample(asTable(x), asTable(y)));
  y[17] = x[4];
  const tied = ksTestTwoSample(x, y);
  expect(tied).toEqual(ksTestTwoSample(asTable(x), asTable(y)));
  expect([untied.method, tied.method]).toEqual(["exact: lattice paths", "exact: lattice paths"]);
});

test("twenty values are exact at any size, however rare or close some are", () => {
  const levels = (u) => (u < 2e-4 ? 1 + Math.floor(u * 8e4) * 1e-15 : 1e9 * Math.floor(4 * u));
  const [x, y] = [uniforms(70_000, 3).map(levels), uniforms(60_000, 4).map(levels)];
  const result = ksTestTwoSample(x, y);
  expect(result.method).toMatch(/^exact/);
  expect(result).toEqual(ksTestTwoSample(asTable(x), asTable(y)));
});

test.each([
  ["one heavy value", (u) => (u > 0.3 && u < 0.7 ? 0.5 : u)],
  ["a few runs, each just too short to be sure of being seen", (u) => (u % 0.15 < 4e-4 ? u - (u % 0.15) : u)],
  ["stray ties", Math.fround],
])("past that, %s: p is close, and is not called exact", (_, coarsen) => {
  const [x, y] = [uniforms(60_000, 5).map((u) => coarsen(u ** 1.02)), uniforms(70_000, 6).map((u) => coarsen(u))];
  const [result, right] = [ksTestTwoSample(x, y), ksTestTwoSample(asTable(x), asTable(y))];
  expect(found(result)).toEqual(found(right));
  expect(Math.abs(result.pValue / right.pValue - 1)).toBeLessThan(0.002);
  expect(result.method).toMatch(/^approximate/);
});
