import type { ViteDevServer } from "vite";

/** Makes the development server load these modules afresh when they are next imported. */
export function invalidate(server: ViteDevServer, ids: string[]): void {
  for (const { moduleGraph } of Object.values(server.environments)) {
    for (const id of ids) {
      const module = moduleGraph.getModuleById(id);
      if (module) moduleGraph.invalidateModule(module);
    }
  }
}
