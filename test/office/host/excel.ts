import { setTimeout } from "node:timers/promises";
import { AddInFunctions, type Metadata } from "./add-in";
import { type References, runBatch } from "./batch";
import { FakeBook, type Place } from "./book";
import { calculate } from "./calculation";
import { workbookObject } from "./objects";

const MESSAGE = { response: 2, event: 3 };
const EVENT_CATEGORY = 65_536;
const EVENT_TYPES = { changed: 10, activated: 11, selectionChanged: 14 };
const FLAG = { writes: 1, delayForCellEdit: 64 };
/** That of Excel on the web. */
const PAYLOAD_LIMIT = 5_000_000;

/**
 * What stands behind office.js in place of Excel. It follows Microsoft's documentation and bug reports,
 * so it proves what office.js sends and how we take its answers, not what Excel does.
 */
export class FakeExcel {
  book = new FakeBook();
  readonly subscribed = new Set<string>();
  readonly addIn: AddInFunctions;
  /** The size in bytes of each request so far. */
  requestSizes: number[] = [];
  /** Sees the name of each method called and property set. It may throw a `HostError`, or play the user. */
  beforeAction: (name: string) => void = () => undefined;
  /** Called after each request, for a user who acts between two of them. */
  afterRequest: () => void = () => undefined;
  /** What went wrong in the fake itself, such as a member that it lacks. */
  readonly faults: unknown[] = [];

  private readonly references: References = new Map();
  private heldRequests: string[] | undefined;

  constructor(
    metadata: Metadata,
    private readonly toPage: (message: string) => void,
  ) {
    const send = (entry: unknown[]) => this.sendEvent(entry);
    this.addIn = new AddInFunctions(metadata, send, () => this.calculate());
  }

  /** A new, empty workbook. */
  reset() {
    this.book = new FakeBook();
    this.requestSizes = [];
    this.beforeAction = this.afterRequest = () => undefined;
    this.finishEditing();
  }

  /** Types into a cell as a user would. */
  type(reference: string, entry: number | string | boolean) {
    const { sheet, row, column } = this.book.place(reference);
    sheet.enter(sheet.cell(row, column), entry);
    this.calculate();
  }

  select(place: Place) {
    this.book.selection = place;
    this.book.shown = place.sheet;
    this.announce("selectionChanged");
  }

  startEditing() {
    this.heldRequests ??= [];
  }

  get heldRequestCount() {
    return this.heldRequests?.length ?? 0;
  }

  finishEditing() {
    const held = this.heldRequests ?? [];
    this.heldRequests = undefined;
    for (const text of held) this.receive(text);
  }

  /** Waits until the add-in's functions have answered. */
  async settled() {
    while (this.addIn.isBusy) await setTimeout(10);
  }

  announce(event: keyof typeof EVENT_TYPES, details = {}) {
    if (!this.subscribed.has(event)) return;
    this.sendEvent([EVENT_CATEGORY, EVENT_TYPES[event], "Workbook", JSON.stringify(details), 0]);
  }

  /** Takes a message from office.js. */
  receive(text: string) {
    const { id, flags, message } = JSON.parse(text);
    if (this.heldRequests && flags & FLAG.delayForCellEdit) return void this.heldRequests.push(text);
    this.requestSizes.push(Buffer.byteLength(text));
    const body = this.answer(message.body, Buffer.byteLength(text));
    if (flags & FLAG.writes) this.calculate();
    this.send({ id, type: MESSAGE.response, message: { statusCode: 200, headers: {}, body } });
    this.afterRequest();
  }

  private answer(batch: any, size: number) {
    const refusal = (Code: string, Message = Code) => ({ Error: { Code, Message } });
    if (this.heldRequests) return refusal("InvalidOperationInCellEditMode");
    if (size > PAYLOAD_LIMIT) return refusal("RequestPayloadSizeLimitExceeded");
    try {
      const roots = { workbook: workbookObject(this), service: this.addIn.service };
      const body = runBatch(batch, roots, this.references, (name) => this.beforeAction(name));
      return JSON.stringify(body).length > PAYLOAD_LIMIT ? refusal("ResponsePayloadSizeLimitExceeded") : body;
    } catch (fault) {
      this.faults.push(fault);
      return refusal("FaultInTheFake", String(fault));
    }
  }

  private calculate() {
    calculate(this.book, this.addIn.resultFor);
  }

  private sendEvent(entry: unknown[]) {
    this.send({ type: MESSAGE.event, message: { entries: [entry] } });
  }

  private send(message: unknown) {
    const text = JSON.stringify(message);
    setImmediate(() => this.toPage(text));
  }
}
