import { create } from 'zustand';
import { host } from './host';
import { attempt } from './notices';
import { loadStored } from './stored';

const KEY = 'settings';
const VERSION = 1;

interface ListSettings {
  filter: string;
  cyclesOnly: boolean;
  isPaused: boolean;
  preserveLog: boolean;
}

export const useSettings = create<ListSettings>(() => ({
  filter: '',
  cyclesOnly: false,
  isPaused: false,
  preserveLog: false,
}));

function parseSettings(text: string): Pick<ListSettings, 'preserveLog'> {
  const { version, preserveLog } = JSON.parse(text);
  if (version !== VERSION)
    throw new Error(`Their format version is ${version}, and this release reads ${VERSION}.`);
  return { preserveLog: preserveLog === true };
}

export async function loadSettings(): Promise<void> {
  useSettings.setState((await loadStored(KEY, 'settings', parseSettings)) ?? {});
}

export function setPreserveLog(preserveLog: boolean): void {
  useSettings.setState({ preserveLog });
  attempt(host.storage.set(KEY, JSON.stringify({ version: VERSION, preserveLog })));
}
