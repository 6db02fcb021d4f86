import { stringify } from 'flatted';
import { beforeAll, describe, expect, it } from 'vitest';
import { emptyRules, findSerializer } from '../../src/core/simulate/serializers';
import { simulate } from '../../src/core/simulate/simulate';
import { analyzeText } from '../../src/testing/graphs';
import { bindJava } from '../../src/testing/java';
import { hasJvm } from '../support/jvm';
import { randomModel } from '../support/random-java/random-model';
import { VIEWS } from '../support/random-java/source';
import { outcomeOf, runSerializers } from '../support/run-serializers';

const FIRST_SEED = Number(process.env.UNLOOP_FIRST_SEED ?? 1);
const MODEL_COUNT = Number(process.env.UNLOOP_MODELS ?? 250);

function randomOptions(dice, serializer) {
  const valueOf = ({ choices, multiple }) => {
    if (!choices) return dice.chance(0.5);
    return multiple ? dice.some(choices, 2).join(',') : dice.pick(choices);
  };
  const options = findSerializer(serializer).options.filter(() => dice.chance(0.4));
  return Object.fromEntries(options.map((option) => [option.name, valueOf(option)]));
}

function runsFor(model) {
  const { dice } = model;
  const runs = [
    { serializer: 'jackson', options: {} },
    { serializer: 'jackson', options: randomOptions(dice, 'jackson') },
    { serializer: 'jackson', options: randomOptions(dice, 'jackson'), view: dice.pick(VIEWS) },
    { serializer: 'spring-boot-2', options: {}, view: dice.chance(0.5) ? dice.pick(VIEWS) : undefined },
    { serializer: 'gson', options: {} },
    { serializer: 'gson', options: randomOptions(dice, 'gson') },
  ];
  return runs.map((run) => ({ ...run, model }));
}

function jobFor({ model, serializer, options, view }) {
  const isSpring = serializer === 'spring-boot-2';
  return {
    root: model.root,
    classOf: model.classOf,
    serializer: isSpring ? 'jackson' : serializer,
    options: isSpring ? { defaultViewInclusion: false } : options,
    asBytes: isSpring,
    view: view && `${model.packageName}.Views$${view}`,
  };
}

/** Jackson may refuse a class's identity before any of its objects is reached, which is not simulated. */
function isRefusedEarly({ real, result }) {
  return real.error?.includes('Invalid Object Id definition') && result.cause !== 'definition';
}

function bound({ root, java, rootClass }) {
  const { graph } = analyzeText(stringify(root), { encoding: 'flatted' });
  const binding = bindJava(graph, java, rootClass);
  return { graph, binding, model: binding.model };
}

describe.skipIf(!hasJvm)('random models in real Jackson and Gson', () => {
  let runs;

  beforeAll(() => {
    const models = Array.from({ length: MODEL_COUNT }, (_, at) => randomModel(FIRST_SEED + at));
    const files = new Map(models.map(({ packageName, java }) => [`${packageName}/Model.java`, java]));
    const planned = models.flatMap(runsFor);
    const results = runSerializers(files, planned.map(jobFor));
    const payloads = new Map(models.map((model) => [model, bound(model)]));
    runs = planned.map((run, at) => {
      const rules = { ...emptyRules(run.serializer), options: run.options };
      return {
        run,
        real: results[at],
        result: simulate({ ...payloads.get(run.model), rules, view: run.view }),
      };
    });
  });

  const label = ({ model, ...run }) => `${model.packageName} ${JSON.stringify(run)}`;

  it('writes the same bytes, or fails for the same cause', () => {
    const differences = runs
      .filter((run) => !isRefusedEarly(run))
      .map(({ run, real, result }) => ({
        run: label(run),
        real: outcomeOf(real),
        simulated: result.outcome === 'fails' ? result.cause : result.text,
        errors: [real.error, result.error].map((error) => error?.slice(0, 300)),
      }))
      .filter((run) => run.real !== run.simulated);
    expect(differences.slice(0, 3)).toEqual([]);
    expect(runs.filter(isRefusedEarly).length).toBeLessThan(runs.length / 100);
  });

  it('counts the bytes', () => {
    for (const { real, result } of runs) {
      if (real.text === result.text) expect(result.size).toBe(Buffer.byteLength(real.text));
    }
  });

  it('meets every outcome, and mostly ones that end', () => {
    const share = (test) => runs.filter(({ real }) => test(real)).length / runs.length;
    expect(share((real) => real.text?.length > 100)).toBeGreaterThan(0.4);
    expect(share((real) => outcomeOf(real) === 'recursion')).toBeGreaterThan(0.05);
    expect(share((real) => outcomeOf(real) === 'self-reference')).toBeGreaterThan(0);
  });
});
