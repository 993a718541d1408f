import { HostError } from "./book";

export interface Batch {
  Actions: {
    Id: number;
    ActionType: number;
    Name: string;
    ObjectPathId: number;
    ArgumentInfo?: any;
    QueryInfo?: any;
  }[];
  ObjectPaths: Record<number, any>;
}

const ACTION = { instantiate: 1, query: 2, method: 3, trace: 5 };
const PATH = { workbook: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6 };

/** The objects that office.js may come back to in a later batch, by reference id. */
export type References = Map<string, unknown>;

function memberOf(object: any, Name: string) {
  const name = Name[0].toLowerCase() + Name.slice(1);
  if (!(name in object)) throw new Error(`The fake Excel has no ${Name}.`);
  return name;
}

function loaded(object: any, properties: string[]): any {
  if (object === null) return null;
  if (object.items) {
    return {
      _Items: object.items.map((item: any) =>
        loaded(
          item,
          properties.map((path) => path.replace("items/", "")),
        ),
      ),
    };
  }
  return Object.fromEntries(
    properties.map((name) => [name[0].toUpperCase() + name.slice(1), object[memberOf(object, name)]]),
  );
}

/**
 * Carries out one `context.sync()` against the fake's objects. Like Excel, it stops at the first
 * failure and keeps what the earlier actions did.
 */
export function runBatch(
  { Actions, ObjectPaths }: Batch,
  roots: { workbook: unknown; service: unknown },
  references: References,
  beforeAction: (name: string) => void,
) {
  const objects = new Map<number, any>();
  const TraceIds: number[] = [];

  function argumentsOf({ ArgumentInfo: info }: any): any[] {
    const ids = info?.ReferencedObjectPathIds ?? [];
    return (info?.Arguments ?? []).map((value: unknown, index: number) =>
      ids[index] ? objectAt(ids[index]) : value,
    );
  }

  function resolve(path: any) {
    if (path.ObjectPathType === PATH.workbook) return roots.workbook;
    if (path.ObjectPathType === PATH.newObject) return roots.service;
    if (path.ObjectPathType === PATH.reference) return references.get(path.Name);
    const parent = objectAt(path.ParentObjectPathId);
    if (path.ObjectPathType === PATH.indexer) return parent.getItem(...argumentsOf(path));
    const name = memberOf(parent, path.Name);
    if (path.ObjectPathType === PATH.property) return parent[name];
    beforeAction(path.Name);
    return parent[name](...argumentsOf(path));
  }

  function objectAt(id: number) {
    if (!objects.has(id)) objects.set(id, resolve(ObjectPaths[id]));
    return objects.get(id);
  }

  function perform(action: Batch["Actions"][number]) {
    if (action.ActionType === ACTION.trace) return void TraceIds.push(action.Id);
    const object = objectAt(action.ObjectPathId);
    if (action.ActionType === ACTION.query) return loaded(object, action.QueryInfo.Select);
    if (action.ActionType === ACTION.instantiate) {
      if (object === null || !Object.hasOwn(object, "place")) return object && {};
      const _ReferenceId = `range ${references.size}`;
      references.set(_ReferenceId, object);
      return { _ReferenceId };
    }
    if (action.Name === "_KeepReference") return undefined;
    beforeAction(action.Name);
    const name = memberOf(object, action.Name);
    if (action.ActionType === ACTION.method) return object[name](...argumentsOf(action));
    [object[name]] = argumentsOf(action);
  }

  const Results = [];
  try {
    for (const action of Actions) Results.push({ ActionId: action.Id, Value: perform(action) });
    return { Results, TraceIds };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return { Results, TraceIds, Error: { Code: error.code, Message: error.message } };
  }
}
