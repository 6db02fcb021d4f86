import type { JavaClass } from '../../types/java';
import { findAnnotation, textArgument } from '../java/annotations';
import { type ClassIndex, isConcrete } from '../java/class-index';
import type { ShapeOf } from './class-shape';
import { memberAnnotation } from './member-annotation';

/** What a payload shows of one object. */
export interface Evidence {
  keys: string[];
  /** The class that the payload states. */
  className?: string;
  inferredName?: string;
}

// An id says little about which class an object has.
const COMMON_KEY = /^_?id$/i;

export function holdsData(javaClass: JavaClass): boolean {
  return javaClass.kind !== 'enum' && javaClass.kind !== 'annotation';
}

/** Picks the class that explains an object best. */
export class ClassChooser {
  constructor(
    private readonly index: ClassIndex,
    private readonly shapeOf: ShapeOf,
    private readonly rootClass?: JavaClass,
  ) {}

  /** The declared class, or the subclass that the object's keys show it to be. */
  withinFamily(declared: JavaClass, evidence: Evidence): JavaClass {
    const family = this.index.family(declared).filter(holdsData);
    const stated = this.stated(evidence).find((javaClass) => family.includes(javaClass));
    return stated ?? this.best(family, evidence, false) ?? declared;
  }

  /** The class of an object that no declaration covers, if one fits well enough. */
  guess(evidence: Evidence, isRoot: boolean): JavaClass | undefined {
    if (this.rootClass && isRoot) {
      const chosen = this.withinFamily(this.rootClass, evidence);
      // Otherwise the root is an envelope around the class.
      if (this.explained(chosen, evidence).length * 2 >= evidence.keys.length) return chosen;
    }
    const stated = this.stated(evidence);
    if (stated.length > 0) return this.best(stated, evidence, false);
    const fitting = this.index.classes.filter((other) => holdsData(other) && this.fits(other, evidence));
    return this.best(fitting, evidence, true);
  }

  private stated({ className }: Evidence): JavaClass[] {
    if (className === undefined) return [];
    const name = className.replace(/\$HibernateProxy.*|_\$\$_.*|,.*/, '').replaceAll('$', '.');
    const exact = this.index.named(name);
    return (exact.length > 0 ? exact : this.index.named(name.split('.').at(-1)!)).filter(holdsData);
  }

  /** The keys of the class's own members, and of the objects that it unwraps. */
  private explained(javaClass: JavaClass, { keys }: Evidence): string[] {
    const shape = this.shapeOf(javaClass);
    const explained = new Set(shape.match(keys).keys());
    for (const member of shape.members) {
      const unwrapping = memberAnnotation(member, 'JsonUnwrapped');
      const held = unwrapping && shape.typeOf(member);
      if (held?.kind !== 'class') continue;
      const [prefix, suffix] = ['prefix', 'suffix'].map((name) => textArgument(unwrapping, name) ?? '');
      const ownNames = keys
        .filter((key) => key.startsWith(prefix) && key.endsWith(suffix))
        .map((key) => key.slice(prefix.length, key.length - suffix.length));
      for (const name of this.shapeOf(held.javaClass).match(ownNames).keys())
        explained.add(prefix + name + suffix);
    }
    return [...explained];
  }

  private isHinted(javaClass: JavaClass, { inferredName }: Evidence): boolean {
    return javaClass === this.rootClass || javaClass.name.toLowerCase() === inferredName?.toLowerCase();
  }

  private fits(javaClass: JavaClass, evidence: Evidence): boolean {
    const explained = this.explained(javaClass, evidence);
    const telling = explained.filter((key) => !COMMON_KEY.test(key)).length;
    const share = explained.length / evidence.keys.length;
    if (this.isHinted(javaClass, evidence)) return telling > 0 || share >= 0.5;
    const covered = explained.length / this.shapeOf(javaClass).members.length;
    return telling > 0 && (share === 1 || (share > 0.5 && covered > 0.5) || (covered === 1 && telling > 1));
  }

  private best(candidates: JavaClass[], evidence: Evidence, usesHints: boolean): JavaClass | undefined {
    const scored = candidates.map((javaClass) => {
      const explained = this.explained(javaClass, evidence).length;
      const score = [
        explained,
        Number(isConcrete(javaClass) && !findAnnotation(javaClass, 'MappedSuperclass')),
        Number(usesHints && this.isHinted(javaClass, evidence)),
        explained - this.shapeOf(javaClass).members.filter((member) => member.field).length,
      ];
      return { javaClass, score };
    });
    scored.sort((a, b) => b.score.map((points, at) => points - a.score[at]).find(Boolean) ?? 0);
    return scored[0]?.javaClass;
  }
}
