// The library's public surface. Units are mm, N, mm/s, rpm, N·m, kW, h, kg, s and degrees.

export type { Cell, Grid, Value } from "./cells";
export { ScrewSheetError } from "./errors";

export {
  type CycleStep,
  equivalentLoad,
  isoRating,
  liftOffLoad,
  meanLoad,
  meanRpm,
  ratingLife,
  ratingOverLoad,
  reliabilityFactor,
  revolutionsToHours,
} from "./mechanics/ball-life";
export * from "./mechanics/drive";
export { pvValue, type PvZone, pvZone, shortestNut, wearLife } from "./mechanics/nut-wear";
export { circumferentialSpeed, highestSpeed, loadFactor, permissibleLoad } from "./mechanics/polymer-nut";
export {
  criticalSpan,
  criticalSpeed,
  eulerLoad,
  type Mounting,
  MOUNTINGS,
  permissibleCompression,
  shaftInertia,
  shaftSag,
  shaftStiffness,
  springsInSeries,
  thermalExpansion,
} from "./mechanics/shaft";
export { type AccuracyClass, travelTolerance } from "./mechanics/tolerance";
export { bearingArea, pitchDiameter, slidingSpeed, type Thread } from "./mechanics/trapezoid";

export { catalogParts, partsOfFamily } from "./catalog/catalog";
export { findPart, findParts } from "./catalog/lookup";
export { readName, type ScrewName } from "./catalog/names/name";
export { FAMILIES, type Family, type Hand, type Part } from "./catalog/part";
export { backEfficiencyOf, efficiencyOf, selfLockingOf } from "./catalog/properties";
export { searchParts } from "./catalog/search";
export { type Replacement, similarParts } from "./catalog/replacements/similar";
export { threadOf } from "./catalog/threads";

export type { Advice } from "./sizing/advice";
export type { Assessment, CheckResult, Verdict } from "./sizing/candidate";
export { type CycleSummary, type DutyStep, summarizeCycle, summarizeMove } from "./sizing/load/duty-cycle";
export { checkScrew, type Requirements, screwAdvice, selectScrews } from "./sizing/library";
export type { LoadCase } from "./sizing/load/load-case";
export { type MotionOptions, motionPhases, type Move, type Phase } from "./sizing/load/motion";
export { type MotorDemand, motorDemand } from "./sizing/motor/demand";
export { stepsText } from "./sizing/options/steps";
export { type Use, type UseName, USES } from "./sizing/options/uses";

export { type CuttingPattern, type CuttingPlan, type Pieces, planCuts } from "./sales/cutting/plan";
export { planStockCuts, type Stock, type StockCuttingPlan } from "./sales/cutting/stock";
export { orderCode, type OrderOptions } from "./sales/order/build";
export { checkOrder, type OrderCheck } from "./sales/order/check";
export type { Language } from "./sales/language";
export { orderField, type OrderField } from "./sales/order/fields";
export { auditPriceList, type ListFinding } from "./sales/quote/audit";
export { explainPrice, type PriceStep } from "./sales/quote/pricing/details";
export { unitPrice } from "./sales/quote/pricing/price";
export { type PriceList, readPriceList } from "./sales/quote/list/price-list";
export { type QuoteOptions, quoteTable } from "./sales/quote/quote";
