import type { JSX, ReactNode } from 'react';
import type { ExportOptions } from '../../core/types/dto';
import type { Stack } from '../../core/types/fix';
import type { Offer, Setup } from '../../worker/fix/questions';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Segments';
import { host } from '../state/host';
import { attempt, copy } from '../state/notices';
import { Designer } from './Designer';
import { DtoCode } from './DtoCode';
import { fixPlace, fixQuestions, updatePlace } from './place';
import { Result } from './Result';

const PAGES = [
  { value: 'code', title: 'Code' },
  { value: 'design', title: 'Design' },
  { value: 'result', title: 'Result' },
] as const;

interface DtoFixProps {
  setup: Setup;
  stack: Stack;
  offer: Offer;
  proof: ReactNode;
}

export function DtoFix({ setup, stack, offer, proof }: DtoFixProps): JSX.Element {
  const { page, choices, target = stack.dtos, packageName, path } = fixPlace.useValue();
  const options: ExportOptions = { ...target, packageName: packageName.trim() };
  const saveZip = async (): Promise<void> =>
    host.saveFile(`dtos-${options.language}.zip`, await fixQuestions.dtoZip(choices, options));
  const copyCode = (): void =>
    copy('code', fixQuestions.dtoText(choices, options, page === 'code' ? path : ''));
  return (
    <>
      <div className="toolbar fix-actions">
        <Segments
          label="Show"
          value={page}
          choices={PAGES}
          onChange={(next) => updatePlace({ page: next })}
        />
        <span className="spacer" />
        <Button icon="download" onClick={() => attempt(saveZip())}>
          Download zip
        </Button>
        <Button look="primary" icon="copy" onClick={copyCode}>
          Copy
        </Button>
      </div>
      {proof}
      {page === 'code' && <DtoCode languages={setup.languages} options={options} />}
      {page === 'design' && <Designer stack={stack.name} types={setup.types} />}
      {page === 'result' && <Result stack={stack.name} fix={choices} sides={offer.sides} />}
    </>
  );
}
