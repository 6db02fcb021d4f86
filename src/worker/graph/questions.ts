import type { NodeId } from '../../core/types/graph';
import type { ObjectType, TypeId } from '../../core/types/model';
import type { Session } from '../session';
import type { Diagram, Flow, Layout, Row, Size } from './diagram';
import { layOut } from './layout';
import { fitOf } from './metrics';
import type { Reach } from './neighbourhood';
import { entityAround } from './neighbours';
import { objectDiagram } from './object-diagram';
import { rowsOf, typeDiagram } from './type-diagram';

/** Below this zoom, rows of fields are too small to be worth their room. */
const LEAST_ZOOM_FOR_ROWS = 0.75;
const MOST_CHOICES = 300;

function bestFit(diagram: Diagram, pane: Size, isCompact: boolean): { flow: Flow; layout: Layout } {
  const flows: Flow[] = pane.width > pane.height ? ['right', 'down'] : ['down', 'right'];
  const [first, second] = flows.map((flow) => ({ flow, layout: layOut(diagram, flow, isCompact) }));
  return fitOf(second.layout, pane) > fitOf(first.layout, pane) ? second : first;
}

/** The types, laid out to suit the pane. Without `showsFields`, cards are compact only if that helps. */
export function types(session: Session, pane: Size, showsFields: boolean | undefined): Layout {
  const diagram = typeDiagram(session);
  const { layout } = bestFit(diagram, pane, showsFields === false);
  const isSettled = showsFields !== undefined || fitOf(layout, pane) >= LEAST_ZOOM_FOR_ROWS;
  return isSettled ? layout : bestFit(diagram, pane, true).layout;
}

export function objects(session: Session, pane: Size, reach: Reach): Layout {
  // The flow is chosen before any card is opened, so that a click never turns the picture.
  const { flow, layout } = bestFit(objectDiagram(session, { ...reach, opened: [] }), pane, false);
  return reach.opened.length === 0 ? layout : layOut(objectDiagram(session, reach), flow, false);
}

export interface TypeDetails extends Omit<ObjectType, 'fields'> {
  rows: Row[];
  /** The fields that could be the id, and the types that it could be merged into. */
  idChoices: string[];
  others: Pick<ObjectType, 'name' | 'inferredName'>[];
}

export interface Selection {
  entity: NodeId;
  type: TypeDetails | undefined;
}

/** The object around a node, and its type or the one given. */
export function selection(session: Session, node: NodeId, typeId: TypeId | undefined): Selection {
  const { model } = session;
  const entity = entityAround(session, node);
  const type = model.types[typeId ?? model.typeOf[entity]];
  return {
    entity,
    type: type && detailsOf(session, type),
  };
}

function detailsOf({ model }: Session, type: ObjectType): TypeDetails {
  const { fields, ...rest } = type;
  const scalars = fields.filter((field) => field.type.kind === 'scalar' || field.name === type.idField);
  const others = model.types.slice(0, MOST_CHOICES).filter((other) => other !== type);
  return {
    ...rest,
    rows: rowsOf(model, type),
    idChoices: scalars.slice(0, MOST_CHOICES).map(({ name }) => name),
    others: others.map(({ name, inferredName }) => ({ name, inferredName })),
  };
}
