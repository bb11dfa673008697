import { statSync } from "node:fs";
import { join } from "node:path";
import { normalizePath, type ViteDevServer } from "vite";
import { invalidate } from "./invalidate.ts";

/**
 * Astro keeps the collection of chapters in two files, and rewrites them half a second after a save. Vite can go on
 * serving the old ones, and a chapter just added or renamed is then blank, or fails, until a restart. So each request
 * looks at the files itself.
 */
export function followCollection(server: ViteDevServer, root: string): void {
  function follow(file: string, moduleId: string = file): void {
    let known: number | undefined;
    server.middlewares.use((_request, _response, next) => {
      const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
      if (written !== known) invalidate(server, [moduleId]);
      known = written;
      next();
    });
  }
  follow(normalizePath(join(root, ".astro/content-modules.mjs")));
  follow(join(root, ".astro/data-store.json"), "\0astro:data-layer-content");
}
