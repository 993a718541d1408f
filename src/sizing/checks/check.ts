import type { Part } from "../../catalog/part";
import type { Named } from "../expression/expression";
import { assumptionsOf } from "../expression/working";
import type { SizingOptions } from "../options";

/**
 * One limit, written once for every part and load case. It passes where demand over limit is at most 1.
 * That share must only rise, or only fall, as load, speed and span grow: the shortlists rely on it.
 */
export interface Check {
  readonly name: string;
  readonly unit: string;
  readonly demand: Named;
  readonly limit: Named;
  /** Whose method it is, without the numbers of a case. */
  readonly method: string;
  /** What the working should add about this part. */
  readonly remark?: (part: Part, options: SizingOptions) => string;
  /** It has a utilization only where it fails, since meeting it uses up nothing. */
  readonly isCondition?: boolean;
  /** Under a cycle it is made for each step's own load and speed, and the worst counts. */
  readonly byStep?: boolean;
}

/** The defaults and inferences that its verdict rests on. */
export function assumedBy({ demand, limit }: Check, part: Part, options: SizingOptions): string[] {
  return assumptionsOf([demand, limit], part, options);
}
