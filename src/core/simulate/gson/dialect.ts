import { Kind, NONE, type NodeId } from '../../types/graph';
import type { ObjectType } from '../../types/model';
import type { Dialect, Entry, Fault, Scene, Value } from '../engine/dialect';
import { createEscaping } from '../engine/escaping';
import { collectionBlock, planCache } from '../engine/plan';
import { className } from '../java/java-values';
import { FieldPlanner, type GsonField, type Slot } from './field-plan';

const LAP_OF_FRAMES = [
  'ReflectiveTypeAdapterFactory$Adapter.write',
  'TypeAdapterRuntimeTypeWrapper.write',
  'ReflectiveTypeAdapterFactory$1.write',
].map((frame) => `\n\tat com.google.gson.internal.bind.${frame}`);

export function gsonDialect(scene: Scene): Dialect<Slot> {
  const { heap, rules, options, notes } = scene;
  const ascii = options.get('disableHtmlEscaping') ? '' : "<>&='";
  const escaping = createEscaping({ hex: 'lower', ascii, wide: '\\u2028\\u2029' });
  const omitsNull = !options.get('serializeNulls');
  const planner = new FieldPlanner(scene, escaping);
  const planOf = planCache((type) => planner.plan(type));

  function idOf(object: NodeId, type: ObjectType): Value<Slot> {
    const id = heap.idOf(object);
    if (id !== NONE) return heap.kind(id) >= Kind.Object ? { shape: 'bare', entries: [{ value: id }] } : id;
    notes.remark('noId', type.name);
    return 'null';
  }

  function nameClash(type: ObjectType, name: string): Fault {
    const message = `Class ${className(scene, type)} declares multiple JSON fields named '${name}'`;
    return {
      cause: 'definition',
      reason: `Two fields of ${type.name} are both written as "${name}".`,
      error: () => `java.lang.IllegalArgumentException: ${message}`,
    };
  }

  function openObject(object: NodeId, type: ObjectType): Value<Slot> {
    const { fields, plan, clash } = planOf(type);
    if (clash !== undefined) return nameClash(type, clash);
    const entryOf = (property: GsonField, value: Value<Slot>): Entry<Slot> => ({
      value,
      slot: property.slot,
      name: property.name,
      property,
      omitsNull,
    });
    const entries = plan
      .read(object)
      .filter(({ node }) => node !== object)
      .map(({ property, node }) =>
        entryOf(property, (property.unpack ?? property.slot?.format)?.(node) ?? node),
      );
    if (fields.length === plan.properties.length) return { shape: 'object', entries };
    const withConstants = fields.flatMap((field) =>
      field.constant === undefined
        ? entries.filter((entry) => entry.property === field)
        : entryOf(field, field.constant),
    );
    return { shape: 'object', entries: withConstants };
  }

  return {
    escaping,
    open(node, { slot }) {
      const type = heap.typeOf(node);
      if (type && slot?.writesIds) return idOf(node, type);
      if (type) return rules.find('exclude', type) ? 'null' : openObject(node, type);
      const block = collectionBlock(scene, node, slot, slot?.format);
      if (block.shape === 'object') for (const entry of block.entries) entry.omitsNull = omitsNull;
      return block;
    },
    overflow: () => `java.lang.StackOverflowError${LAP_OF_FRAMES.join('').repeat(3)}\n\t…`,
  };
}
