import { lazy } from "react";
import { CatalogTab } from "./catalog/CatalogTab";

/** Only the first tab is part of the pane's first load. */
export const TABS = {
  Catalog: CatalogTab,
  Quote: lazy(async () => ({ default: (await import("./quote/QuoteTab")).QuoteTab })),
};

export type TabName = keyof typeof TABS;
