import { type JSX, useEffect } from 'react';
import { IconButton } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { dismissNotice, useNotice } from '../state/notices';

const SHOWN_FOR = 3000;

export function NoticeBar(): JSX.Element {
  const { notice } = useNotice();
  useEffect(() => {
    if (!notice || notice.isProblem) return undefined;
    const timer = setTimeout(dismissNotice, SHOWN_FOR);
    return () => clearTimeout(timer);
  }, [notice]);

  return (
    <div className="notices" role="log" aria-label="Notices">
      {notice && (
        <div className="notice">
          {notice.isProblem && <Icon name="warning" />}
          <span>{notice.text}</span>
          {notice.isProblem && <IconButton icon="close" label="Dismiss" onClick={dismissNotice} />}
        </div>
      )}
    </div>
  );
}
