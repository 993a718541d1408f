import type { ExampleTable } from "../../../workbench/examples/inputs";
import { practicePath } from "./practice-files";
import type { Paragraph } from "./paragraph";

/** One thing that a user does. Controls are named by the words on them, and `under` names their group. */
export type Action =
  | { readonly tab: string }
  | { readonly press: string }
  | { readonly choose: string }
  | { readonly tick: string }
  | { readonly fill: Readonly<Record<string, string>>; readonly under?: string }
  | { readonly pick: string; readonly in: string }
  | { readonly paste: string; readonly in: string }
  | { readonly openFile: ExampleTable }
  | { readonly select: string }
  | { readonly enter: number | string; readonly cell: string; readonly what: string }
  | { readonly download: string };

/** The action as the page tells it, with the text to copy where there is one. */
export function instruction(action: Action): { readonly text: Paragraph; readonly toCopy?: string } {
  if ("paste" in action) return { text: `Paste this into **${action.in}**:`, toCopy: action.paste };
  return { text: sentence(action) };
}

function sentence(action: Exclude<Action, { paste: string }>): Paragraph {
  if ("tab" in action) return `Open the pane's **${action.tab}** tab.`;
  if ("press" in action) return `Press **${action.press}**${action.press.endsWith("…") ? "" : "."}`;
  if ("choose" in action) return `Choose **${action.choose}**.`;
  if ("tick" in action) return `Tick **${action.tick}**.`;
  if ("pick" in action) return `In the list **${action.in}**, pick **${action.pick}**.`;
  if ("select" in action) return `In the sheet, select the cells ${action.select}.`;
  if ("enter" in action) return `Type \`${action.enter}\` into cell ${action.cell}, ${action.what}.`;
  if ("download" in action)
    return `In the workbench, press **Download** and then **${action.download}**. In Excel, copy the sheet to a new workbook with **Move or Copy**, and save that.`;
  if ("fill" in action) {
    const fields = Object.entries(action.fill).map(([label, text]) => `**${label}** \`${text}\``);
    return `${action.under ? `Under **${action.under}**, fill` : "Fill"} in ${fields.join(", ")}.`;
  }
  const link = `[${action.openFile.name}.csv](${practicePath(action.openFile)})`;
  return `Save ${link}. In the workbench, press **Open file**, pick the file, and press **Add to this workbook**. In Excel, use **Data > From Text/CSV**.`;
}
