import type { JSX } from 'react';
import { Message } from '../controls/Message';
import type { ViewProps } from '../shell/view';

export function SimulateView(_props: ViewProps): JSX.Element {
  return <Message title="The Simulate view is not built yet" />;
}
