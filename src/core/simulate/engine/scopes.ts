import { Kind, type NodeId } from '../../types/graph';
import type { Transforms } from '../../types/rules';
import type { Entry } from './dialect';
import type { Heap } from './heap';

/** The kept paths that go on from one place, by their next name. Undefined keeps all. */
type KeptPaths = Map<string, KeptPaths> | undefined;

/** What the depth limit and the kept paths still allow at a place. Equal scopes are the same object. */
export interface Scope {
  objectsLeft: number;
  kept: KeptPaths;
}

function pathTree(paths: string[]): KeptPaths {
  const root: KeptPaths = new Map();
  for (const path of paths) {
    const names = path
      .replace(/^\$\.?|\[\d*\*?\]/g, '')
      .split('.')
      .filter(Boolean);
    let branch: KeptPaths = root;
    for (const [at, name] of names.entries()) {
      if (at === names.length - 1) branch?.set(name, undefined);
      else if (!branch?.has(name)) branch?.set(name, new Map());
      branch = branch?.get(name);
    }
  }
  return root.size > 0 ? root : undefined;
}

/** Applies the depth limit and the list of paths to keep. */
export class Scopes {
  readonly root: Scope;
  private readonly known = new Map<KeptPaths, Map<number, Scope>>();

  constructor(
    private readonly heap: Heap,
    { maxDepth = Infinity, keepPaths = [] }: Transforms,
  ) {
    this.root = this.scope(maxDepth, pathTree(keepPaths));
  }

  get areUniform(): boolean {
    return this.root.objectsLeft === Infinity && this.root.kept === undefined;
  }

  /** The scope of an entry's value, or undefined if the entry is not kept. */
  ofEntry(outer: Scope, { name, isNotation }: Entry<unknown>): Scope | undefined {
    if (!outer.kept || name === undefined || isNotation) return outer;
    return outer.kept.has(name) ? this.scope(outer.objectsLeft, outer.kept.get(name)) : undefined;
  }

  /** The scope inside a container, or undefined if it is too deep. */
  inside(outer: Scope, node: NodeId, { name, property }: Entry<unknown>): Scope | undefined {
    const isUnwrapped = property !== undefined && name === undefined;
    if (outer.objectsLeft === Infinity || isUnwrapped || this.heap.kind(node) === Kind.Array) return outer;
    return outer.objectsLeft > 0 ? this.scope(outer.objectsLeft - 1, outer.kept) : undefined;
  }

  private scope(objectsLeft: number, kept: KeptPaths): Scope {
    if (!this.known.has(kept)) this.known.set(kept, new Map());
    const byDepth = this.known.get(kept)!;
    if (!byDepth.has(objectsLeft)) byDepth.set(objectsLeft, { objectsLeft, kept });
    return byDepth.get(objectsLeft)!;
  }
}
