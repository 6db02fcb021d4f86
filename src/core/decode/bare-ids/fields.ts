import { Flag, type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import { type KeyId, NO_KEY } from '../../types/keys';
import { kindOfName, type NameKind } from '../field-names';
import type { ObjectClass } from './classes';

const MOST_FIELDS = 5000;

/** The numbers and strings in one field of one class. */
export interface Field {
  id: string;
  key: KeyId;
  name: string;
  nameKind: NameKind;
  /** Undefined for the root list. */
  owner: ObjectClass | undefined;
  values: NodeId[];
  isList: boolean;
}

function isScalar(graph: Graph, node: NodeId): boolean {
  const kind = graph.kind[node];
  return (kind === Kind.Number || kind === Kind.String) && !(graph.flags[node] & Flag.Incomplete);
}

function collectItems(graph: Graph, list: NodeId, values: NodeId[]): void {
  const { kind, child, next } = graph;
  const lists = [list];
  for (const open of lists) {
    for (let item = child[open]; item !== NONE; item = next[item]) {
      if (kind[item] === Kind.Array) lists.push(item);
      else if (isScalar(graph, item)) values.push(item);
    }
  }
}

function newField(graph: Graph, id: string, key: KeyId, owner?: ObjectClass): Field {
  const name = graph.keys.names[key] ?? '';
  return { id, key, name, nameKind: kindOfName(name), owner, values: [], isList: false };
}

function collectFieldsOf(graph: Graph, owner: ObjectClass, fieldOf: (key: KeyId) => Field | null): void {
  const { kind, key, child, next } = graph;
  const { objects, idKey } = owner;
  for (let at = 0; at < objects.length; at++) {
    for (let member = child[objects[at]]; member !== NONE; member = next[member]) {
      if (kind[member] < Kind.Number || kind[member] === Kind.Object || key[member] === idKey) continue;
      const field = fieldOf(key[member]);
      if (field === null) continue;
      if (kind[member] === Kind.Array) {
        field.isList = true;
        collectItems(graph, member, field.values);
      } else if (isScalar(graph, member)) {
        field.values.push(member);
      }
    }
  }
}

/** The fields that could hold ids. One named like a measure counts only if it holds objects elsewhere. */
export function collectFields(
  graph: Graph,
  classes: ObjectClass[],
  chosen: ReadonlyMap<string, boolean>,
): Field[] {
  const holderKeys = new Set(classes.flatMap((type) => [...type.holderKeys]));
  const fields: Field[] = [];
  const ownerNames = new Map<string, number>();
  const byKey: (Field | null | undefined)[] = Array.from({ length: graph.keys.names.length });
  for (const owner of classes) {
    const ownerName = graph.keys.names[[...owner.holderKeys][0]] ?? '$';
    const namesakes = ownerNames.get(ownerName) ?? 0;
    ownerNames.set(ownerName, namesakes + 1);
    const seen: KeyId[] = [];
    const begin = (key: KeyId): Field | null => {
      seen.push(key);
      if (fields.length >= MOST_FIELDS) return null;
      const id = `${ownerName}${namesakes > 0 ? `#${namesakes + 1}` : ''}.${graph.keys.names[key]}`;
      const field = newField(graph, id, key, owner);
      if (field.nameKind === 'value' && !holderKeys.has(key) && !chosen.has(id)) return null;
      fields.push(field);
      return field;
    };
    collectFieldsOf(graph, owner, (key) =>
      byKey[key] === undefined ? (byKey[key] = begin(key)) : byKey[key],
    );
    for (const key of seen) byKey[key] = undefined;
  }
  if (graph.kind[graph.root] === Kind.Array) {
    const rootList = { ...newField(graph, '$', NO_KEY), isList: true };
    collectItems(graph, graph.root, rootList.values);
    fields.push(rootList);
  }
  return fields.filter(({ values }) => values.length > 0);
}
