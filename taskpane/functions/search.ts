import MiniSearch from "minisearch";
import { FUNCTIONS } from "../../functions";
import type { DocumentedFunction } from "../../functions/index";
import { once } from "../../src/cache";

const index = once(() => {
  const search = new MiniSearch({ fields: ["name", "summary", "keywords"] });
  search.addAll(FUNCTIONS.map(({ name, summary, keywords }, id) => ({ id, name, summary, keywords })));
  return search;
});

/** The functions for a name or a purpose, such as `life` or `whirling`, best first. */
export function searchFunctions(query: string): readonly DocumentedFunction[] {
  if (query.trim() === "") return FUNCTIONS;
  const options = { prefix: true, combineWith: "AND", boost: { name: 3, summary: 2 } } as const;
  const exact = index().search(query, options);
  const hits = exact.length > 0 ? exact : index().search(query, { ...options, fuzzy: 0.3, maxFuzzy: 2 });
  return hits.map(({ id }) => FUNCTIONS[id]!);
}
