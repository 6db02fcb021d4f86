import type { JSX } from 'react';
import { Message } from '../controls/Message';
import type { ViewProps } from '../shell/view';

export function GraphView(_props: ViewProps): JSX.Element {
  return <Message title="The Graph view is not built yet" />;
}
