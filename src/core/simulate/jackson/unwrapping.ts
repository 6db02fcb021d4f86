import type { Affixes, BeanProperty, Slot } from './bean-plan';

/** The slots of unwrapped objects. The same property under the same affixes always gets the same slot. */
export class UnwrappedSlots {
  private readonly slots = new Map<Affixes | undefined, Map<BeanProperty, Slot>>();

  of(property: BeanProperty, outer: Affixes | undefined): Slot {
    if (!this.slots.has(outer)) this.slots.set(outer, new Map());
    const byProperty = this.slots.get(outer)!;
    if (!byProperty.has(property)) {
      const affixes = {
        prefix: (outer?.prefix ?? '') + (property.unwrapped?.prefix ?? ''),
        suffix: (property.unwrapped?.suffix ?? '') + (outer?.suffix ?? ''),
        levels: (outer?.levels ?? 0) + 1,
      };
      byProperty.set(property, { ...property.slot, affixes });
    }
    return byProperty.get(property)!;
  }
}
