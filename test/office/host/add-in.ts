import type { Matrix } from "./built-ins";

const FUNCTION_MESSAGE = 1;
const INVOKE = 1000;
const ERRORS_AS_INPUT = 4;
const INPUT_ONLY_CODES = ["#REF!", "#NAME?"];
const THROWN_CODES: Record<number, string> = {
  1: "#N/A",
  5: "#DIV/0!",
  6: "#NUM!",
  7: "#VALUE!",
  8: "#NULL!",
};

export interface Metadata {
  functions: { id: string; name: string; parameters: unknown[]; options: { requiresAddress: boolean } }[];
}

/** Cells as office.js hands them back: an error has the message that Excel would show. */
export type Answer = (number | string | boolean | null | { error: string; message?: string })[][];

/** Excel's side of custom functions: it calls them as functions.json describes them, and awaits the results. */
export class AddInFunctions {
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private readonly answers = new Map<string, Matrix | undefined>();
  callCount = 0;

  constructor(
    private readonly metadata: Metadata,
    private readonly send: (entry: unknown[]) => void,
    private readonly onAnswer: () => void,
  ) {}

  /** The service object that office.js reports to. */
  readonly service = {
    _SetOsfControlContainerReadyForCustomFunctions: () => undefined,
    _GetEnabledFeatures: () => [],
    notifyActionHandlerReady: () => undefined,
    setInvocationArrayResults: (results: any[]) => {
      for (const [id, succeeded, value, code] of results) {
        const cellOf = (cell: any) => {
          if (INPUT_ONLY_CODES.includes(cell?.code)) throw new Error(`An add-in cannot return ${cell.code}.`);
          return cell?.code ? { error: cell.code, message: cell.message } : cell;
        };
        const thrown = [[{ error: THROWN_CODES[code] ?? `failure ${code}`, message: value }]];
        this.waiting.get(id)!(succeeded ? value.map((row: any[]) => row.map(cellOf)) : thrown);
        this.waiting.delete(id);
      }
    },
  };

  get isBusy() {
    return [...this.answers.values()].includes(undefined);
  }

  call(name: string, args: (Matrix | null)[], address = "Sheet1!A1") {
    const declared = this.metadata.functions.find((entry) => entry.name === name);
    if (!declared) return Promise.resolve<Answer>([[{ error: "#NAME?" }]]);
    const sent = (cell: any) => (cell?.error ? { type: "CustomFunctionError", code: cell.error } : cell);
    const values = declared.parameters.map((_, index) => args[index]?.map((row) => row.map(sent)) ?? null);
    const id = ++this.callCount;
    const call = [
      id,
      declared.id,
      values,
      declared.options.requiresAddress ? address : null,
      ERRORS_AS_INPUT,
    ];
    return new Promise<Answer>((resolve) => {
      this.waiting.set(id, resolve);
      this.send([FUNCTION_MESSAGE, INVOKE, "", call, 0]);
    });
  }

  /** For a formula: a function is called again only when its arguments change, not when its cell moves. */
  readonly resultFor = (name: string, args: (Matrix | null)[], address: string, cellId: number) => {
    const key = JSON.stringify([cellId, name, args]);
    if (!this.answers.has(key)) {
      this.answers.set(key, undefined);
      void this.call(name, args, address).then((answer) => {
        this.answers.set(key, answer);
        this.onAnswer();
      });
    }
    return this.answers.get(key);
  };

  forget(cellId: number) {
    for (const key of this.answers.keys()) if (key.startsWith(`[${cellId},`)) this.answers.delete(key);
  }
}
