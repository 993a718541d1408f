import type { Scope } from "../spelling";
import { speedySizeOfSerial } from "./typed-date";

export const SPEEDY_SCOPE: Scope = {
  families: ["speedy"],
  noun: "a Speedy",
  example: "SGS 10/50",
  sizeOfSerial: speedySizeOfSerial,
};

export const RONDO_SCOPE: Scope = { families: ["rondo"], noun: "a Rondo", example: "RGS 10x3" };
