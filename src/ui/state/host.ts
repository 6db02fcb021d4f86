import type { Host } from '../host';

/** Set once by `mount`, before anything renders. */
export let host: Host;

export function setHost(value: Host): void {
  host = value;
}
