import type { Cases } from "./published/case";
import { EICHENBERGER_AND_CONTI } from "./published/eichenberger-and-conti";
import { OTHER_MAKERS, THK_CASES } from "./published/other-makers";
import { COMPANION_OUTPUT, SECOND_HAND, TEXTBOOKS } from "./published/textbooks";

/** The cases by their origin: how near the figure is to the page that it was printed on. */
export const PUBLISHED_CASES: readonly { heading: string; origin: string; cases: Cases }[] = [
  {
    heading: "Makers",
    origin: "As printed in the catalog or manual.",
    cases: { ...EICHENBERGER_AND_CONTI, ...THK_CASES, ...OTHER_MAKERS },
  },
  { heading: "Textbooks", origin: "As printed in the book or its solutions manual.", cases: TEXTBOOKS },
  {
    heading: "Textbooks, second hand",
    origin: "The book's answers as others quote them, not read from its pages.",
    cases: SECOND_HAND,
  },
  {
    heading: "Textbook companions",
    origin: "The output of a companion program that works the book's example, not the print itself.",
    cases: COMPANION_OUTPUT,
  },
];
