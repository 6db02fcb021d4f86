import type { ErrorReport } from '../../types/diagnosis';
import type { Noun } from '../naming/nouns';
import type { Survey } from '../survey/survey';
import { mergeLookAlikes } from './look-alikes';
import { findMaps, markEmptyAsMaps } from './maps';
import { Merger } from './merger';
import { adoptErrorClasses, mergeByClass } from './stated-classes';

/** Merges a survey's clusters until one is left for each type, surest evidence first. */
export function unifyClusters(survey: Survey, rootNoun?: Noun, error?: ErrorReport): Merger {
  const merger = new Merger(survey);
  for (const [slot, alias] of survey.aliases) merger.joinSlots(slot, alias);
  merger.mergeSlots();
  findMaps(survey, merger);
  merger.settle(survey.slots);
  mergeByClass(merger);
  if (error) adoptErrorClasses(survey, merger, error);
  markEmptyAsMaps(merger);
  mergeLookAlikes(survey, merger, rootNoun);
  return merger;
}
