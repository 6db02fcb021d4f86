import type { OptionValue } from '../../../types/rules';
import type { CodeSnippet } from '../../../types/simulation';
import { rulesOf, type Strategy } from './strategy';

interface Setting {
  title: string;
  library: string;
  references: OptionValue;
  summary: string;
  loss: string;
  inAspNet?: CodeSnippet;
}

function inAspNet(method: string, assignment: string, namespace: string): CodeSnippet {
  const code = `builder.Services.AddControllers().${method}(options =>\n    options.${assignment});`;
  return { title: 'In ASP.NET Core, in Program.cs', code, imports: [namespace] };
}

const withJsonNet = (setting: string, value: string): CodeSnippet =>
  inAspNet('AddNewtonsoftJson', `SerializerSettings.${setting} = ${setting}.${value}`, 'Newtonsoft.Json');
const withHandler = (handler: string): CodeSnippet =>
  inAspNet(
    'AddJsonOptions',
    `JsonSerializerOptions.ReferenceHandler = ReferenceHandler.${handler}`,
    'System.Text.Json.Serialization',
  );

function setting(
  kind: string,
  { title, library, references, summary, loss, inAspNet: usage }: Setting,
): Strategy {
  return {
    kind,
    title,
    libraries: [library],
    propose: (subject) => [
      {
        rules: rulesOf(subject, [], { references }),
        summary,
        commonLosses: [
          {
            message: loss,
            brief:
              references === 'Ignore' || references === 'IgnoreCycles'
                ? 'drops the ways back'
                : 'repeats become $ref',
            isHarmless: false,
          },
        ],
        usage: usage && [usage],
      },
    ],
  };
}

const ONCE = {
  summary: 'Writes each object once, and a $ref after that.',
  loss: 'A repeated object is only a $ref, which the client has to resolve.',
};

export const ignoreLoops = setting('ignore-loops', {
  title: 'ReferenceLoopHandling.Ignore',
  library: 'jsonnet',
  references: 'Ignore',
  summary: 'Skips an object wherever it is inside itself.',
  loss: 'A field or list item that leads back to an object around it is left out.',
  inAspNet: withJsonNet('ReferenceLoopHandling', 'Ignore'),
});

export const ignoreCycles = setting('ignore-cycles', {
  title: 'ReferenceHandler.IgnoreCycles',
  library: 'system-text-json',
  references: 'IgnoreCycles',
  summary: 'Writes null wherever an object is inside itself.',
  loss: 'A field or list item that leads back to an object around it is null.',
  inAspNet: withHandler('IgnoreCycles'),
});

export const preserveObjects = setting('preserve-objects', {
  ...ONCE,
  title: 'PreserveReferencesHandling',
  library: 'jsonnet',
  references: 'Preserve',
  inAspNet: withJsonNet('PreserveReferencesHandling', 'Objects'),
});

export const preserve = setting('preserve', {
  ...ONCE,
  title: 'ReferenceHandler.Preserve',
  library: 'system-text-json',
  references: 'Preserve',
  loss: `${ONCE.loss} Each list becomes an object with $values.`,
  inAspNet: withHandler('Preserve'),
});

const detection = setting('reference-detection', {
  ...ONCE,
  title: 'ReferenceDetection',
  library: 'fastjson',
  references: true,
});

export const referenceDetection: Strategy = {
  ...detection,
  propose: (subject, cuts) =>
    subject.stack.name === 'fastjson' ? 'fastjson 1 does this unasked.' : detection.propose(subject, cuts),
};
