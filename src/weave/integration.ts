import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import type { Plugin } from "vite";
import { tangle } from "../../tangle/tangle.ts";
import { releaseYear } from "./citation.ts";
import { followCollection } from "./follow-collection.ts";
import { writeSearchIndex } from "./search-index.ts";
import { keepPageScripts } from "./side-effects.ts";
import { siteNotices } from "./site-notices.ts";
import type { Site } from "./site.ts";
import { sitePlugin } from "./vite-plugin.ts";
import { watchSources } from "./watch.ts";
import type { WeaveOptions } from "./weave.ts";

/**
 * Weaves the book before Astro builds the pages. A build runs every example, and fails on any problem. A draft, which
 * is the development server or a build of `only` some chapters, reuses the results of unchanged code and shows its problems.
 */
export function book({ only, repository }: Pick<WeaveOptions, "only" | "repository">): AstroIntegration {
  let root: string;
  let site: Site;
  let refresh: () => Promise<void>;
  const licences = siteNotices();
  return {
    name: "weave",
    hooks: {
      async "astro:config:setup"({ command, config, updateConfig, logger }) {
        if (command !== "build" && command !== "dev") return;
        const { weave } = await import("./weave.ts");
        root = fileURLToPath(config.root);
        const draft = command === "dev" || only !== undefined;
        const file = join(root, `.astro/weave/${command}.json`);
        const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
        const edition = {
          version,
          year: releaseYear(root),
          origin: config.site ? new URL(config.site).origin : "",
        };
        const base = `/${config.base}/`.replace(/\/+/g, "/");
        const cache = draft ? join(root, ".astro/weave/results") : undefined;

        refresh = async () => {
          // The first weave takes long enough to need a word of progress; later ones reuse its results.
          const onChapter: WeaveOptions["onChapter"] = site
            ? undefined
            : (path, count, total): void => logger.info(`${count}/${total} Running the examples and figures of ${path}`);
          site = await weave(tangle(root).web, { root, base, edition, repository, only, cache, onChapter });
          mkdirSync(dirname(file), { recursive: true });
          writeFileSync(file, JSON.stringify(site));
          if (site.problems) console.error(site.problems);
          else logger.info(`Wove ${site.chapters.length} chapters.`);
        };
        logger.info("Reading the chapters, and linking their code.");
        await refresh();
        if (site.problems && !draft) {
          console.error("The site was not built.");
          process.exit(1);
        }
        const plugins = (): Plugin[] => [sitePlugin(root, file, () => site), licences.plugin()];
        updateConfig({
          vite: {
            build: { rolldownOptions: { shimMissingExports: draft } },
            plugins: [...plugins(), keepPageScripts],
            worker: { format: "es", plugins },
          },
        });
      },
      "astro:server:setup"({ server }) {
        if (!refresh) return;
        watchSources(server, root, refresh);
        followCollection(server, root);
      },
      async "astro:build:done"({ dir }) {
        licences.write(fileURLToPath(dir));
        if (!only) await writeSearchIndex(fileURLToPath(dir));
      },
    },
  };
}
