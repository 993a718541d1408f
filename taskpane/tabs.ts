import { lazy } from "react";
import { CatalogTab } from "./catalog/CatalogTab";

/** Only the first tab is part of the pane's first load. */
export const TABS = {
  Catalog: CatalogTab,
  Size: lazy(async () => ({ default: (await import("./size/SizeTab")).SizeTab })),
  Quote: lazy(async () => ({ default: (await import("./quote/QuoteTab")).QuoteTab })),
  Functions: lazy(async () => ({ default: (await import("./functions/FunctionsTab")).FunctionsTab })),
};

export type TabName = keyof typeof TABS;
export const TAB_NAMES = Object.keys(TABS) as TabName[];
