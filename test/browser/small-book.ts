// A copy of the site's machinery, for running the real commands on a book of a few small chapters.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseHTML } from "linkedom";
import { afterAll, beforeAll } from "vitest";
import { chapter } from "../weave/fixture.ts";

export const ASTRO = resolve("node_modules/astro/bin/astro.mjs");

const MACHINERY = [
  "package.json", "astro.config.mjs", "CITATION.cff", "tangle", "data", "scripts/notices.ts",
  ...["content.config.ts", "data.ts", "figures/kit", "plot", "weave", "mdx", "pages", "layouts", "components", "styles", "client"]
    .map((path) => `src/${path}`),
];

export function useSmallBook(name) {
  const root = resolve("dist", name);
  const { PATH, SystemRoot } = process.env;
  const options = { cwd: root, env: { PATH, SystemRoot, ASTRO_TELEMETRY_DISABLED: "1", NO_COLOR: "1" }, encoding: "utf8" };
  const write = (path, text) => writeFileSync(join(root, path), text);

  beforeAll(() => {
    rmSync(root, { recursive: true, force: true });
    for (const path of MACHINERY)
      cpSync(path, join(root, path), { recursive: true, filter: (file) => !file.includes("workbench") });
    mkdirSync(join(root, "chapters"));
    // The judge of exercises needs the real library.
    write("src/client/check-worker.ts", "");
  });
  afterAll(() => rmSync(root, { recursive: true }));

  return {
    options,
    write,
    save: (file, body, fields) => write(`chapters/${file}.mdx`, chapter(body, fields)),
    rename: (from, to) => renameSync(join(root, `chapters/${from}.mdx`), join(root, `chapters/${to}.mdx`)),
    build: () => spawnSync(process.execPath, [ASTRO, "build"], options),
    page: (route) => parseHTML(readFileSync(join(root, "dist/site", route, "index.html"), "utf8")).document,
  };
}
