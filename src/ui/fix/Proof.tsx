import type { JSX } from 'react';
import { formatSize } from '../../core/report/words';
import type { Offer } from '../../worker/fix/questions';
import { Icon } from '../controls/Icon';
import { sizeOf } from './wording';

interface ProofProps {
  offer: Offer;
  endsLoops: boolean;
  sizeBefore?: number;
}

export function Proof({ offer, endsLoops, sizeBefore }: ProofProps): JSX.Element {
  const size = sizeOf(offer.sides[0]);
  const cautions = [
    ...offer.cautions,
    ...(offer.needsDownload
      ? ['Download this patch: a clipboard may change its encoding or line ends.']
      : []),
  ];
  return (
    <ul className="proof" aria-label="Proof and notes" tabIndex={0}>
      <li className={endsLoops ? 'proven' : undefined}>
        <Icon name={endsLoops ? 'check' : 'info'} />
        <p>
          {endsLoops && <strong>Ends every loop. </strong>}
          {offer.summary}{' '}
          {size && (
            <span className="subtle proof-size">
              {size}
              {sizeBefore !== undefined && `, was ${formatSize(sizeBefore)}`}
            </span>
          )}
        </p>
      </li>
      {cautions.map((caution) => (
        <li key={caution} className="subtle">
          <Icon name="info" />
          <p>{caution}</p>
        </li>
      ))}
    </ul>
  );
}
