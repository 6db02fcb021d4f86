import type { JSX, ReactNode } from 'react';

/** Fills a pane that has nothing else to show. */
export function Message({ title, children }: { title: string; children?: ReactNode }): JSX.Element {
  return (
    <div className="message">
      <div className="message-body">
        <h2>{title}</h2>
        {children}
      </div>
    </div>
  );
}
