import type { Cycles } from '../../core/types/cycles';
import type { Graph } from '../../core/types/graph';
import type { Model } from '../../core/types/model';
import { perSession, type Session } from '../session';
import { Expansion, type TreeChange } from './expansion';
import { Layout } from './layout';

export interface Subject {
  graph: Graph;
  cycles: Cycles;
  model?: Model;
  /** It is drawn from an error text or from source, so nothing in it was sent or lost. */
  isSketch?: boolean;
}

/** The screen keeps the changes, so a tree comes back as it was after a switch or a restart. */
export interface TreeRef {
  /** `payload`, or a name given to `showInTree`. */
  subject: string;
  changes: (TreeChange & { serial: number })[];
}

export interface Tree extends Subject {
  layout: Layout;
}

interface Entry {
  subject: Subject;
  shown?: { expansion: Expansion; layout: Layout; serial: number | undefined };
}

const entriesOf = perSession(
  ({ analysis: { graph, cycles, isSketch }, model }) =>
    new Map<string, Entry>([['payload', { subject: { graph, cycles, model, isSketch } }]]),
);

/** Lets the screen show another graph, such as a simulated response, as a tree. */
export function showInTree(session: Session, name: string, subject: Subject): void {
  entriesOf(session).set(name, { subject });
}

export function treeOf(session: Session, { subject: name, changes }: TreeRef): Tree {
  const entry = entriesOf(session).get(name);
  if (!entry) throw new Error(`There is no tree named ${name}.`);
  const { subject } = entry;
  const serial = changes.at(-1)?.serial;
  let { shown } = entry;
  if (!shown || shown.serial !== serial) {
    const applied = changes.findIndex((change) => change.serial === shown?.serial) + 1;
    const expansion =
      shown && applied > 0 ? shown.expansion : new Expansion(subject.graph, subject.cycles.cyclic.length > 0);
    for (const change of changes.slice(applied)) expansion.apply(change);
    shown = entry.shown = { expansion, layout: new Layout(subject.graph, expansion), serial };
  }
  return { ...subject, layout: shown.layout };
}
