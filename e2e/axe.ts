import AxeBuilder from '@axe-core/playwright';

/**
 * What axe finds wrong in the page, or within a selector. It runs every rule, but describes no element that passes, and
 * opens no second page to gather its results. So it does not see into a frame of another origin.
 */
export async function violationsIn(page, within?) {
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).setLegacyMode();
  return (await (within ? axe.include(within) : axe).analyze()).violations;
}
