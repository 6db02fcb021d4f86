import type { JSX } from 'react';
import type { Status } from '../../core/report/verdict';
import { Icon, type IconName } from '../controls/Icon';

const ICONS: Record<Status, IconName> = {
  cyclic: 'cycle',
  shared: 'shared',
  broken: 'warning',
  clean: 'check',
};

export function StatusIcon({ status }: { status: Status }): JSX.Element {
  return (
    <span className={`status-icon status-${status}`} role="img" aria-label={status} title={status}>
      <Icon name={ICONS[status]} />
    </span>
  );
}
