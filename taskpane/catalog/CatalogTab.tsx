import type { ReactElement } from "react";
import { TabPage } from "../ui/TabPage";

export function CatalogTab(): ReactElement {
  return <TabPage>Catalog</TabPage>;
}
