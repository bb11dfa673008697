// The whole calls, ksTest and ksTestTwoSample, against SciPy's on the same numbers, and against their targets.
import type { Bench } from "./lib/bench.ts";
import { callOf, casesOf, meanTime, scipyOn } from "./lib/cases.ts";
import { inFreshProcess } from "./lib/memory.ts";
import { draw, save } from "./lib/samples.ts";
import { inTurns } from "./lib/time.ts";

const SIZES = [1e3, 1e4, 1e5, 1e6, 1e7];
const LARGEST = Math.max(...SIZES);
const OTHER_FAMILIES = ["uniform", "gamma", "cauchy"] as const;

/** How many times as fast as SciPy each test should be on normal data, at each of the sizes. */
const WANTED = { ksTest: [4, 4, 10, 20, 35], ksTestTwoSample: [1, 1, 1, 5, 10] };

/** Shows the library every kind of array and every CDF, so that it cannot specialise in the one that is timed. */
function useEveryKind({ library }: Bench): void {
  for (const family of ["normal", ...OTHER_FAMILIES] as const) {
    for (const sample of [draw(family, 1000), draw(family, 20_000)]) {
      const kinds = [Float64Array, Float32Array, Int32Array, Int16Array, Uint8Array].map((kind) => new kind(sample));
      const mixed = ["text", ...sample].slice(1) as number[];
      for (const form of [...kinds, Array.from(sample), Array.from(kinds[2]), mixed, { ...mixed, length: mixed.length }]) {
        callOf(library, family)([form]);
        library.ksTestTwoSample(form, form);
        if (family === "normal") library.lillieforsTest(form, "normal");
      }
    }
  }
}

function onNormalData(bench: Bench, test: keyof typeof WANTED, n: number, wanted: number): object {
  const [kind, sizes] = test === "ksTest" ? (["normal", [n]] as const) : (["pair", [n, n]] as const);
  const values = draw("normal", sizes.length * n * Math.max(1, Math.min(32, 4e6 / n)));
  const [call, cases] = [callOf(bench.library, kind), casesOf(values, [...sizes])];
  const [peer, typed] = inTurns(() => scipyOn(bench, kind, values, [...sizes])?.ms ?? NaN, () => meanTime(call, cases));
  const scipy = peer || null;
  const array = meanTime(call, cases.map((samples) => samples.map((sample) => Array.from(sample))), 0.5);
  if (scipy) bench.target(`${test}, n = ${n}: speed ÷ SciPy's`, scipy / typed, { least: wanted });
  const row = { test, n, wanted, ms: { typed, array, scipy } };

  // With less than a megabyte of data, the engine's own comings and goings hide the program's memory.
  if (n < 1e6) return row;
  const fresh = inFreshProcess<{ firstCallMs: number; extraBytes: number }>("first-call.ts", [save(values, bench.scratch), kind, ...sizes]);
  const memory = Number((fresh.extraBytes / (8 * n * sizes.length)).toFixed(3));
  bench.target(`${test}, n = ${n}: extra memory ÷ the samples'`, memory, { most: 1 });
  return { ...row, firstCallMs: fresh.firstCallMs, memory };
}

/** Three samples, since a fitted curve leaves other survivors than the true one. */
function fittedNormal({ library, target }: Bench): object {
  const cases = casesOf(draw("normal", 3 * LARGEST), [LARGEST]);
  const [given, fitted] = inTurns(
    () => meanTime(callOf(library, "normal"), cases),
    () => meanTime(([sample]) => library.lillieforsTest(sample, "normal"), cases),
  );
  target("a fitted normal: time ÷ ksTest's", fitted / given, { most: 2 });
  return { n: LARGEST, ms: { given, fitted } };
}

export default function wholeTest(bench: Bench): object {
  useEveryKind(bench);
  return {
    normal: (["ksTest", "ksTestTwoSample"] as const).flatMap((test) => SIZES.map((n, i) => onNormalData(bench, test, n, WANTED[test][i]))),
    fitted: fittedNormal(bench),
    others: OTHER_FAMILIES.map((family) => {
      bench.progress(family);
      const values = draw(family, LARGEST);
      const scipy = scipyOn(bench, family, values, [LARGEST])?.ms ?? null;
      return { family, n: LARGEST, ms: { typed: meanTime(callOf(bench.library, family), [[values]]), scipy } };
    }),
  };
}
