import { expose, transient } from './gson-fields';
import { idAdapter } from './id-adapter';
import { identity } from './identity';
import { ignoreProperties } from './ignore-properties';
import {
  exclusionStrategy,
  ignoreAttribute,
  jsonbTransient,
  jsonField,
  jsonIgnore,
  toJson,
} from './leave-out';
import { references } from './references';
import { ignoreCycles, ignoreLoops, preserve, preserveObjects, referenceDetection } from './settings';
import type { Strategy } from './strategy';
import { views } from './views';

/** The best first: those that keep the most and ask the least of the client. */
export const STRATEGIES: Strategy[] = [
  ignoreProperties,
  references,
  jsonIgnore,
  views,
  identity,
  idAdapter,
  exclusionStrategy,
  transient,
  expose,
  jsonbTransient,
  jsonField,
  referenceDetection,
  ignoreAttribute,
  ignoreLoops,
  ignoreCycles,
  preserveObjects,
  preserve,
  toJson,
];
