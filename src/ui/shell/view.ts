import type { Summary } from '../../worker/payload/questions';
import type { Payload } from '../state/payloads';

/** What every view gets. A view is mounted anew for each payload, and only while its tab is active. */
export interface ViewProps {
  payload: Payload;
  summary: Summary;
}
