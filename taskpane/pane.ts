import { createContext, useContext } from "react";
import type { Part } from "../src/catalog/part";
import type { Mounting } from "../src/mechanics/shaft";
import type { PartsList } from "../src/sales/inquiry/parts-list";
import type { Workbook } from "./workbook/port";

export const TAB_NAMES = ["Catalog", "Size", "Quote", "Functions"] as const;
export type TabName = (typeof TAB_NAMES)[number];

/** What the Size tab knows of the axis, for the other tabs. A fact that the user did not give is left out. */
export interface AxisFacts {
  /** The peak, where the load comes from a motion or a duty cycle. */
  readonly loadN: number;
  readonly speedMmS: number;
  readonly spanMm: number;
  readonly mounting: Mounting;
  readonly lifeH: number;
  readonly hasLoadSpectrum: boolean;
  readonly strokeMm?: number;
  readonly inclineDeg?: number;
  readonly temperatureC?: number;
  /** The part that the user has open, or else the best one. */
  readonly part?: Part;
}

/** What the tabs share. */
export interface Pane {
  readonly workbook: Workbook;
  readonly shownTab: TabName;
  /** The relative address of the help pages, without a closing slash. */
  readonly helpBase: string;
  /** The parts last handed to the Quote tab. Each handing over is a new array. */
  readonly quoteParts: readonly Part[];
  /** Hands the parts over and shows the Quote tab. */
  readonly quote: (parts: readonly Part[]) => void;
  /** The parts list last handed to the Quote tab. Each handing over is a new object. */
  readonly quotedList: PartsList | undefined;
  /** Hands an axis's parts list over and shows the Quote tab. */
  readonly quoteList: (list: PartsList) => void;
  /** `undefined` until the Size tab has been opened, and while its form has an error. */
  readonly axis: AxisFacts | undefined;
  readonly setAxis: (axis: AxisFacts | undefined) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext)!;
}
