import type { JSX } from 'react';
import { formatSize } from '../../core/report/words';
import type * as RawQuestions from '../../worker/raw/questions';
import { Button } from '../controls/Button';
import { TextLines } from '../controls/TextLines';
import { host } from '../state/host';
import { attempt, copy } from '../state/notices';
import type { Payload } from '../state/payloads';
import { questionsOf } from '../state/session';
import { createSlot } from '../state/slot';

const rawQuestions = questionsOf<typeof RawQuestions>('raw');
const scrollTop = createSlot(0);

async function save(payload: Payload): Promise<void> {
  const name =
    payload.title
      .replace(/[^\p{L}\p{N}_.-]+/gu, '-')
      .replace(/^[.-]+/, '')
      .slice(0, 80) || 'payload';
  host.saveFile(/\.(json|txt|log)$/i.test(name) ? name : `${name}.json`, await rawQuestions.text());
}

export function RawView({ payload }: { payload: Payload }): JSX.Element {
  const copyAll = (): void =>
    copy(
      'text',
      rawQuestions.text().then((blob) => blob.text()),
    );
  return (
    <div className="pane">
      <TextLines label="Text as received" question={rawQuestions.page} scrollTop={scrollTop} />
      <div className="toolbar below">
        <span className="subtle toolbar-text">{formatSize(payload.size)}</span>
        <span className="spacer" />
        <Button icon="copy" onClick={copyAll}>
          Copy all
        </Button>
        <Button icon="download" onClick={() => attempt(save(payload))}>
          Save
        </Button>
      </div>
    </div>
  );
}
