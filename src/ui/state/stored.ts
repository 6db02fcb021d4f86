import { host } from './host';
import { messageOf, warn } from './notices';

/**
 * Reads a stored value. One that `parse` refuses is copied to a key of its own before anything can
 * overwrite it, and the user is told.
 */
export async function loadStored<T>(
  key: string,
  what: string,
  parse: (text: string) => T,
): Promise<T | undefined> {
  const text = await host.storage.get(key);
  if (!text) return undefined;
  try {
    return parse(text);
  } catch (error) {
    const asideKey = await setAside(key, text);
    warn(`The stored ${what} could not be read and were set aside as “${asideKey}”. ${messageOf(error)}`);
    return undefined;
  }
}

async function setAside(key: string, text: string): Promise<string> {
  for (let number = 1; ; number++) {
    const asideKey = `damaged:${number}:${key}`;
    const taken = await host.storage.get(asideKey);
    if (taken === undefined) await host.storage.set(asideKey, text);
    if (taken === undefined || taken === text) return asideKey;
  }
}
