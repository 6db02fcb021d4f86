import { diceFor } from '../dice';
import { annotate } from './annotate';
import { randomClasses } from './classes';
import { randomObjects } from './objects';
import { printSource } from './source';

/**
 * A seeded Java model with instances. `root` is a JavaScript value, often cyclic, keyed by field name, and
 * `classOf` names the class of each object in it. An `isPlain` model has usual names, readable fields and no
 * annotations. `dice` goes on from where the model left off.
 */
export function randomModel(seed, { isPlain = false } = {}) {
  const dice = diceFor(seed);
  const classes = randomClasses(dice, isPlain);
  if (!isPlain) annotate(dice, classes);
  const { root, rootClass, classOf } = randomObjects(dice, classes);
  const packageName = `model${seed}`;
  return {
    dice,
    classes,
    packageName,
    java: printSource(packageName, classes),
    root,
    rootClass,
    classOf: new Map([...classOf].map(([object, { name }]) => [object, `${packageName}.${name}`])),
  };
}
