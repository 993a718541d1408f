import { type ExampleName, EXAMPLES } from "../../../workbench/examples/index";
import type { Action } from "./actions";
import { FOLDER } from "./folder";
import type { Paragraph } from "./paragraph";

/** A range of the sheet that is shown, or the pane, or the whole window. */
export type View =
  | {
      readonly cells: string;
      /** Cuts the last column short, in pixels. */
      readonly width?: number;
    }
  | {
      /** The most that the pane may take, in pixels. */
      readonly paneHeight: number;
    }
  | { readonly window: readonly [width: number, height: number] };

export interface Step {
  readonly title: string;
  /** The page's instructions are written from these, and a browser follows them. */
  readonly actions: readonly Action[];
  /** What happens. A test holds each number, and each text in bold or backticks, against the screen. */
  readonly result: readonly Paragraph[];
  readonly picture: { readonly name: string; readonly shows: string; readonly view: View };
  /** What else is good to know. Of these, the test checks only the labels in bold. */
  readonly notes?: readonly Paragraph[];
}

export interface WalkThrough {
  /** Of its files, without an extension. */
  readonly name: string;
  readonly title: string;
  /** For the help's list. */
  readonly summary: string;
  readonly introduction: readonly Paragraph[];
  readonly steps: readonly Step[];
  /** For a reader with a calculator. A test works each one out. */
  readonly byHand: readonly (readonly [what: string, working: string, result: string])[];
  /** The pages of docs/ to read next, which the help does not have. */
  readonly readOn: Paragraph;
}

export const BY_HAND = { title: "Check it by hand", header: ["What", "Working", "Result"] };

export function picturePath({ picture }: Step): string {
  return `${FOLDER}/${picture.name}.png`;
}

export function beforeYouStart(example: ExampleName): Paragraph {
  return `Follow the steps in Excel with the ScrewSheet pane open, or in the workbench, which is ScrewSheet in a browser. The pictures are from the workbench. To see the finished work first, press **${EXAMPLES[example].title}** above its Welcome sheet. Then press **New workbook** to start afresh.`;
}
