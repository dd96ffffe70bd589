import type { Check } from '../../tools/sheets/format';
import type { SheetsApi } from '../../worker/sheets-service';
import { SideWorker } from '../solver/side-worker';

export const marker = new SideWorker<SheetsApi>(
  () => new Worker(new URL('../../worker/sheets.ts', import.meta.url), { type: 'module' }),
);

export const isDone = (check: Check | undefined): boolean => check?.status === 'right' || check?.status === 'held';
