import { type ComponentType, lazy } from "react";
import { CatalogTab } from "./catalog/CatalogTab";
import type { TabName } from "./pane";

/** Only the first tab is part of the pane's first load. */
export const TABS: Readonly<Record<TabName, ComponentType>> = {
  Catalog: CatalogTab,
  Size: lazy(async () => ({ default: (await import("./size/SizeTab")).SizeTab })),
  Quote: lazy(async () => ({ default: (await import("./quote/QuoteTab")).QuoteTab })),
  Functions: lazy(async () => ({ default: (await import("./functions/FunctionsTab")).FunctionsTab })),
};
