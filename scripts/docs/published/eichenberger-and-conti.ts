import { CONTI, EICHENBERGER_MAIN } from "../../../src/catalog/tables/sources";
import type { Cases } from "./case";

export const EICHENBERGER_AND_CONTI: Cases = {
  [`${EICHENBERGER_MAIN}, p. 77`]: [
    { call: ["SCREW.RPM", "SGS 10/50", 200], printed: 240, within: 1e-9 },
    { call: ["SPEEDY.VC", "10/50", 200], printed: 7.53, within: 0.002 },
    { call: ["SPEEDY.FL", 7.53], printed: 0.85, within: 0.002 },
    { call: ["SPEEDY.FPER", "10/50", 200], printed: 1060, within: 0.001 },
  ],
  [`${CONTI}, bronze nut example`]: [
    { call: ["TRAP.PRESSURE", "FTN 30 AR", 1200], printed: 0.57, within: 0.01 },
    { call: ["TRAP.VST", "Tr30x6", "2.8 m/min"], printed: 39.6, within: 0.003 },
    {
      call: ["TRAP.PV", "FTN 30 AR", 1200, "2.8 m/min"],
      printed: 22.57,
      within: 0.01,
      remark: "The print rounds the pressure before it multiplies.",
    },
    {
      call: ["TRAP.PV", "HDL 30 AR", 1200, "2.8 m/min"],
      printed: 12.28,
      within: 0.02,
      remark: "The print rounds the pressure before it multiplies.",
    },
    { call: ["TRAP.PVADM", "A", 0.77], printed: 16.15, within: 0.002 },
  ],
  [`${CONTI}, plastic nut example`]: [
    { call: ["TRAP.AREA", "Tr40x7", 120], printed: 6880, within: 0.001 },
    {
      call: ["TRAP.PV", "FCS 40 AR", 1750, "10 m/min"],
      printed: 41,
      within: 0.02,
      remark: "The print rounds the pressure before it multiplies.",
    },
    { call: ["TRAP.PVADM", 35, 0.75, 0.8, 3.7], printed: 77.7, within: 0.001 },
  ],
  [`${CONTI}, plastic nut life example`]: [
    { call: ["TRAP.VST", "Tr28x10(P5)", "10 m/min"], printed: 80.7, within: 0.002 },
    { call: ["TRAP.PV", "FCS 28 BR", 450, "10 m/min"], printed: 10, within: 0.01 },
    { call: ["TRAP.LIFE", 10, 0.1, "FCS", 2], printed: 800, within: 1e-9 },
  ],
  [`${CONTI}, peak load example`]: [
    {
      call: ["SCREW.BUCKLING", "Tr30x6", 3000, "fixed-fixed", 2],
      printed: 5500,
      within: 0.05,
      remark: "Read off a graph that we replace with beam theory. The mounting is our inference.",
    },
  ],
  [`${CONTI}, critical speed example`]: [
    {
      call: ["TRAP.NPER", "Tr40x7", 3000, "fixed-fixed", 2.2],
      printed: 454,
      within: 0.05,
      remark: "Read off a graph that we replace with beam theory. The mounting is our inference.",
    },
  ],
  [`${CONTI}, torque example`]: [
    {
      call: ["TRAP.TORQUE", "Tr30x6", 10000],
      printed: 36.7,
      within: 0.012,
      remark: "The print works with η = 0.26, where we have 0.257.",
    },
    { call: ["TRAP.TORQUE", "Tr30x6", 10000, 0.2, 0.3, 0.5], printed: 71.6, within: 0.012 },
  ],
  [`${CONTI}, power example`]: [{ call: ["SCREW.POWER", 71.6, 600], printed: 4.5, within: 0.001 }],
  [`${CONTI}, screw table`]: [
    { call: ["SCREW.ANGLE", "Tr30x6"], printed: 4.05, within: 0.002 },
    { call: ["SCREW.EFFICIENCY", "Tr30x6", null, 0.1], printed: 0.41, within: 0.012 },
  ],
};
