import type { JSX } from 'react';
import { Message } from '../controls/Message';
import type { ViewProps } from '../shell/view';

export function FixView(_props: ViewProps): JSX.Element {
  return <Message title="The Fix view is not built yet" />;
}
