import type { JSX } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import { counted, formatCount } from '../../core/report/words';
import type { Summary } from '../../worker/payload/questions';
import { Icon } from '../controls/Icon';

interface LoopListProps {
  loops: Summary['loops'];
  lit: number | undefined;
  onChoose(loop: number | undefined): void;
}

export function LoopList({ loops, lit, onChoose }: LoopListProps): JSX.Element {
  return (
    <section className="loop-section">
      <h3>Loops {loops.length > 0 && <span className="count">{loops.length}</span>}</h3>
      {loops.length === 0 ? (
        <p className="subtle">None in this payload.</p>
      ) : (
        <ToggleButtonGroup
          className="loop-list"
          aria-label="Loops"
          orientation="vertical"
          selectedKeys={lit === undefined ? [] : [String(lit)]}
          onSelectionChange={([chosen]) => onChoose(chosen === undefined ? undefined : Number(chosen))}
        >
          {loops.map(({ title, count }, index) => (
            <ToggleButton key={index} id={String(index)} aria-label={`${title}, ${counted(count, 'time')}`}>
              <Icon name="cycle" />
              <span className="loop-title">{title.replaceAll('→ ', '→\u00a0')}</span>
              <span className="subtle">×{formatCount(count)}</span>
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
      )}
    </section>
  );
}
