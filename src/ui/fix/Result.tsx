import { type JSX, useId } from 'react';
import type { DtoChoices } from '../../core/types/dto';
import type { FixSide } from '../../core/types/fix';
import { Icon } from '../controls/Icon';
import { fixPlace, updatePlace } from './place';
import { Response } from './Response';
import { sizeOf } from './wording';

const NO_LOSS = { message: 'The client loses nothing.', isHarmless: true };

function Losses({ side }: { side: FixSide }): JSX.Element {
  const losses = side.losses.length > 0 ? side.losses : [NO_LOSS];
  return (
    <ul className="losses">
      {losses.map(({ message, isHarmless }, index) => (
        <li key={index} className={isHarmless ? 'harmless' : 'lost'}>
          <Icon name={isHarmless ? 'check' : 'minus'} />
          <p>{message}</p>
        </li>
      ))}
    </ul>
  );
}

interface ResultProps {
  stack: string;
  /** A kind of fix, or the choices for DTOs. */
  fix: string | DtoChoices;
  sides: FixSide[];
}

/** What the client gets and loses, from this root and from the other side. */
export function Result({ stack, fix, sides }: ResultProps): JSX.Element {
  const group = useId();
  const shown = Math.min(fixPlace.useValue().side, sides.length - 1);
  return (
    <div className="fix-split">
      <div className="sides" role="radiogroup" aria-label="Side whose response is shown">
        {sides.map((side, index) => (
          <div key={index} className="side">
            <label>
              <input
                type="radio"
                name={group}
                checked={index === shown}
                onChange={() => updatePlace({ side: index })}
              />
              <span>
                <strong>From {side.type}</strong>{' '}
                <span className="subtle">{index === 0 ? 'this endpoint' : 'the other side'}</span>
              </span>
              <span className="subtle">{sizeOf(side)}</span>
            </label>
            <Losses side={side} />
          </div>
        ))}
      </div>
      <Response stack={stack} fix={fix} side={shown} />
    </div>
  );
}
