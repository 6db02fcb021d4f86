import type { ScoutService } from '../../worker/scout.worker';
import { WorkerLine } from './worker-line';

export const scout = new WorkerLine<ScoutService>(
  () =>
    new Worker(new URL('../../worker/scout.worker.ts', import.meta.url), { type: 'module', name: 'scout' }),
);
