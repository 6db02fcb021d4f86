import { type JSX, useRef, useState } from 'react';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { Select } from '../controls/Select';
import { useVirtualRows } from '../controls/use-virtual-rows';
import { useAnswer } from '../state/use-answer';
import { DesignRow } from './DesignRow';
import { fixPlace, fixQuestions, updateChoices, updatePlace } from './place';
import { Response } from './Response';

const ROW_HEIGHT = 24;

function DesignRows(): JSX.Element {
  const { choices } = fixPlace.useValue();
  const scroller = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(0);
  const virtual = useVirtualRows(scroller, count, ROW_HEIGHT);
  const page = useAnswer(fixQuestions.designLines, [choices, virtual.from, virtual.to]).value;
  if (page && page.count !== count) setCount(page.count);
  return (
    <div ref={scroller} className="design-rows" role="group" aria-label="DTO fields">
      <div className="virtual-content" style={{ height: virtual.height }}>
        <div style={{ position: 'absolute', insetInline: 0, top: virtual.topOf(page?.from ?? 0) }}>
          {page?.lines.map((line) => (
            <DesignRow
              key={JSON.stringify([line.dto, 'field' in line && line.field])}
              line={line}
              choices={choices}
            />
          ))}
        </div>
      </div>
    </div>
  );
}

export function Designer({ stack, types }: { stack: string; types: string[] }): JSX.Element {
  const { choices } = fixPlace.useValue();
  const roots = types.map((type) => ({ value: type, title: `For one ${type}` }));
  return (
    <>
      <div className="fix-split">
        <DesignRows />
        <Response stack={stack} fix={choices} side={0} />
      </div>
      <div className="toolbar below">
        <Select
          label="Endpoint"
          value={choices.rootType ?? ''}
          choices={[{ value: '', title: 'For this endpoint' }, ...roots]}
          onChange={(type) => updateChoices({ rootType: type || undefined })}
        />
        <Checkbox
          checked={choices.withSummary ?? false}
          title="Also export a summary of the root, for list endpoints"
          onChange={(withSummary) => updateChoices({ withSummary })}
        >
          Summary level too
        </Checkbox>
        <span className="spacer" />
        <Button
          icon="undo"
          disabled={Object.keys(choices).length === 0}
          onClick={() => updatePlace({ choices: {} })}
        >
          Reset
        </Button>
      </div>
    </>
  );
}
