import { glob } from "astro/loaders";
import { defineCollection } from "astro:content";
import { frontMatterSchema } from "./weave/model/front-matter.ts";

// A draft compiles only the chapters that it names.
const pattern = process.env.WEAVE_ONLY?.split(",").map((slug) => `+([0-9A-Z])-${slug}.mdx`) ?? "*.mdx";

export const collections = {
  chapters: defineCollection({
    // Were the id the slug, renumbering a chapter would make the development server drop it along with its old file.
    loader: glob({ base: "chapters", pattern, generateId: ({ entry }) => entry }),
    schema: frontMatterSchema,
  }),
};
