import type { ReactElement } from "react";
import { TabPage } from "../ui/TabPage";

export function QuoteTab(): ReactElement {
  return <TabPage>Quote</TabPage>;
}
