/** The commands with which a lesson's page opens the model tool. */
import type { Snapshot } from '../share/snapshot';

/** The page in the model tool, on this model. */
export const withModel = (start: Snapshot, text: string): Snapshot => ({
  ...start,
  work: { ...start.work, tool: 'model', model: { ...start.work?.model, text } },
});

/** The same after so many announcements. Undefined if the page has no model. */
export function afterAnnouncements(start: Snapshot, step: number): Snapshot | undefined {
  const model = start.work?.model;
  const announcement = { sequence: 0, step };
  return model && { ...start, work: { ...start.work, model: { ...model, view: 'announcements', announcement } } };
}
