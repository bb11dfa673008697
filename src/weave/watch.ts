import { relative } from "node:path";
import type { ViteDevServer } from "vite";
import { invalidate } from "./invalidate.ts";
import { FIGURES, IMPORTABLE, SITE } from "./vite-plugin.ts";

/** What a page's text, numbers, outputs or pictures can depend on. The tangled files follow from the chapters. */
const SOURCES = /^(chapters|docs|data|bench|test.reference|src.(?!tangled|styles|pages|layouts|components|client))/;

/** Calls `refresh` whenever a source is saved, one call at a time, and then reloads the open pages. */
export function watchSources(server: ViteDevServer, root: string, refresh: () => Promise<void>): void {
  let queue = Promise.resolve();
  let waiting = false;

  async function update(): Promise<void> {
    // An editor may save in several steps.
    await new Promise((resolve) => setTimeout(resolve, 50));
    waiting = false;
    await refresh();
    invalidate(server, [SITE, IMPORTABLE, FIGURES]);
    for (const { hot } of Object.values(server.environments)) hot.send({ type: "full-reload" });
  }

  // Astro reloads a page as soon as its chapter is saved, when the facts about it are still the old ones.
  server.middlewares.use((_request, _response, next) => void queue.then(() => next()));

  server.watcher.on("all", (_, file) => {
    if (waiting || !SOURCES.test(relative(root, file))) return;
    waiting = true;
    queue = queue.then(update).catch((error) => server.config.logger.error(String(error)));
  });
}
