import type { JSX } from 'react';
import type { ExportOptions } from '../../core/types/dto';
import type { Language } from '../../worker/fix/questions';
import { type Choice, Select } from '../controls/Select';
import { useAnswer } from '../state/use-answer';
import { Code } from './Code';
import { fixPlace, fixQuestions, updatePlace } from './place';

const asChoice = ({ name, label }: { name: string; label: string }): Choice<string> => ({
  value: name,
  title: label,
});

export function DtoCode({
  languages,
  options,
}: {
  languages: Language[];
  options: ExportOptions;
}): JSX.Element {
  const { choices, packageName, path } = fixPlace.useValue();
  const answer = useAnswer(fixQuestions.dtoListing, [choices, options, path]);
  const { paths = [], defaultPackage } = answer.value ?? {};
  const { name: language, styles, hasPackages } = languages.find(({ name }) => name === options.language)!;
  const files = paths.map((one) => ({ value: one, title: one.slice(one.lastIndexOf('/') + 1) }));
  return (
    <>
      <Code label="DTO code" stage="Writing the code" answer={answer} />
      <div className="toolbar below">
        <Select
          label="Language"
          value={language}
          choices={languages.map(asChoice)}
          onChange={(next) => updatePlace({ target: { language: next }, path: '' })}
        />
        {styles.length > 0 && (
          <Select
            label="Style"
            value={options.style ?? styles[0].name}
            choices={styles.map(asChoice)}
            onChange={(style) => updatePlace({ target: { language, style } })}
          />
        )}
        {hasPackages && (
          <input
            className="field package"
            aria-label={language === 'csharp' ? 'Namespace' : 'Package'}
            title={language === 'csharp' ? 'Namespace' : 'Package'}
            placeholder={defaultPackage}
            spellCheck={false}
            value={packageName}
            onChange={(event) => updatePlace({ packageName: event.target.value, path: '' })}
          />
        )}
        <span className="spacer" />
        <Select
          label="File"
          value={paths.includes(path) ? path : ''}
          choices={[{ value: '', title: 'All the code' }, ...files]}
          onChange={(next) => updatePlace({ path: next })}
        />
      </div>
    </>
  );
}
