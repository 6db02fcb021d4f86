const isMac = navigator.platform.startsWith('Mac');

/** "Ctrl+F", or "⌘F" on a Mac. */
export function commandKey(letter: string): string {
  return isMac ? `⌘${letter}` : `Ctrl+${letter}`;
}

export function hasCommandKey(event: { ctrlKey: boolean; metaKey: boolean }): boolean {
  return isMac ? event.metaKey : event.ctrlKey;
}

export function isEditable(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.closest('textarea, [contenteditable="true"], input:not([type="checkbox"], [type="radio"])') !==
      null
  );
}
