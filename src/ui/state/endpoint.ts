import { endpointPattern } from '../../core/simulate/endpoint-pattern';
import { type Payload, usePayloads } from './payloads';

/** "https://shop.example/orders/{id}": what choices are remembered by. Undefined for a paste or a file. */
export function endpointOf(payload: Payload | undefined): string | undefined {
  const url = payload?.request?.url;
  if (url === undefined || !/^https?:/.test(url) || !URL.canParse(url)) return undefined;
  return new URL(url).origin + endpointPattern(url);
}

export function useEndpoint(): string | undefined {
  return usePayloads((state) => endpointOf(state.selected));
}
