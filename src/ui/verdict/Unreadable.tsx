import type { JSX } from 'react';
import { Button } from '../controls/Button';
import { RawView } from '../raw/RawView';
import type { Payload } from '../state/payloads';
import { decodeOptions } from '../state/place';
import { reopen } from '../state/session';
import { removeSources } from '../state/sources';
import { StatusIcon } from './StatusIcon';

/** Says why a payload did not open, above its text. */
export function Unreadable({
  payload,
  failure,
  hasText,
}: {
  payload: Payload;
  failure: string;
  hasText: boolean;
}): JSX.Element {
  const [headline, ...excerpt] = failure.split('\n');
  const isOverruled = decodeOptions.useValue().encoding !== undefined;
  return (
    <>
      <div className="verdict">
        <div className="verdict-text" role="status" aria-label="Verdict">
          <StatusIcon status="broken" />
          <strong>{headline}</strong>
        </div>
        {isOverruled && (
          <Button look="outlined" onClick={decodeOptions.reset}>
            Detect the encoding
          </Button>
        )}
        {payload.isClasses && (
          <Button look="outlined" onClick={() => removeSources()}>
            Remove the source
          </Button>
        )}
        {!hasText && (
          <Button look="outlined" onClick={reopen}>
            Open again
          </Button>
        )}
      </div>
      {excerpt.length > 0 && (
        <div className="unreadable">
          <pre>{excerpt.join('\n')}</pre>
        </div>
      )}
      {hasText && <RawView payload={payload} />}
    </>
  );
}
