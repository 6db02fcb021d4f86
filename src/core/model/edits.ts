import type { ModelEdits, ObjectType } from '../types/model';
import { type Cluster, current } from './survey/cluster';
import type { Merger } from './unify/merger';

/** Merges the types that the user merged. The result keeps the name of the type merged into. */
export function applyMerges(merger: Merger, names: Map<Cluster, string>, merges: ModelEdits['merges']): void {
  const byName = new Map([...names].map(([cluster, name]) => [name, cluster]));
  for (const { type, into } of merges) {
    const [gone, kept] = [byName.get(type), byName.get(into)];
    if (!gone || !kept) continue;
    const name = names.get(current(kept)) ?? into;
    const { className } = current(kept);
    merger.joinClusters(kept, gone);
    merger.settle();
    names.set(current(kept), name);
    current(kept).className = className;
  }
}

/** Renames types. A name that is blank, or that another type ends up with, is passed over. */
export function applyRenames(types: ObjectType[], renames: ModelEdits['renames']): void {
  const wanted = new Map(renames.map(({ type, name }) => [type, name.trim()]));
  const renamed = types.filter((type) => wanted.get(type.inferredName));
  for (const type of renamed) type.name = wanted.get(type.inferredName) ?? type.name;
  const isClashing = (type: ObjectType): boolean =>
    type.name !== type.inferredName && types.some((other) => other !== type && other.name === type.name);
  for (let type = renamed.findLast(isClashing); type; type = renamed.findLast(isClashing)) {
    type.name = type.inferredName;
  }
}
