import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { GCProfiler } from "node:v8";

/** Runs a script of this folder in a process that can use `peakOf`, and parses what it prints. */
export function inFreshProcess<Result>(script: string, args: (string | number)[]): Result {
  // All that is new goes to a small nursery, which is emptied often, so that garbage is seldom mistaken for memory that is needed.
  // (While it marks incrementally, V8 lets the nursery grow to many times its limit.)
  const nursery = ["--max-semi-space-size=1", "--no-incremental-marking", "--no-allocation-site-pretenuring", "--no-concurrent-array-buffer-sweeping"];
  const flags = [...process.execArgv, "--expose-gc", ...nursery];
  const words = [...flags, join(import.meta.dirname, script), ...args.map(String)];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8" }));
}

/** The most bytes, beyond those in use before, that are in use at once during `action`. */
export function peakOf(action: () => unknown): number {
  const inUse = (): number => process.memoryUsage().heapUsed + process.memoryUsage().external;
  // Dead array buffers leave the accounts only at the next collection.
  globalThis.gc?.();
  globalThis.gc?.();
  const profiler = new GCProfiler();
  profiler.start();
  const before = inUse();
  action();
  const after = inUse();
  // Use only grows between collections, so its peak is just before one of them, or at the end.
  const peaks = profiler.stop().statistics.map(({ beforeGC: { heapStatistics } }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory);
  return Math.max(after, ...peaks) - before;
}
