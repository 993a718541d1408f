import { codeBlock, plain, table } from "../markdown";
import { type Action, instruction } from "./actions";
import { BY_HAND, picturePath, type Step, type WalkThrough } from "./walk-through";

function listItem(action: Action): string {
  const { text, toCopy } = instruction(action);
  return toCopy ? `- ${text}\n${codeBlock(toCopy).replace(/^/gm, "  ")}` : `- ${text}`;
}

function section(step: Step, index: number): string[] {
  return [
    `## ${index + 1}. ${step.title}`,
    step.actions.map(listItem).join("\n"),
    ...step.result,
    `![${step.picture.shows}](${picturePath(step)})`,
    ...(step.notes ?? []),
  ];
}

export function walkThroughPage({ title, introduction, steps, byHand, readOn }: WalkThrough): string {
  return [
    `# ${title}`,
    ...introduction,
    ...steps.flatMap(section),
    `## ${BY_HAND.title}`,
    table(
      BY_HAND.header,
      byHand.map((row) => row.map(plain)),
    ),
    "## Read on",
    readOn,
  ].join("\n\n");
}
