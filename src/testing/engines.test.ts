import semver from 'semver';
import { expect, it } from 'vitest';
import manifest from '../../package.json';
import lock from '../../package-lock.json';

it('package.json admits exactly the versions of Node that every locked package accepts', () => {
  const demands = Object.entries(lock.packages)
    .filter(([path, { engines }]) => path !== '' && engines?.node)
    .map(([path, { engines }]) => ({ path, range: engines.node }));
  // Ranges can differ only at one of their bounds, or just after it.
  const bounds = [manifest.engines.node, ...demands.map(({ range }) => range)]
    .flatMap((range) => new semver.Range(range).set.flat())
    .filter(({ value }) => value !== '')
    .map(({ semver: { major, minor, patch } }) => `${major}.${minor}.${patch}`);
  const versions = new Set(bounds.flatMap((bound) => [bound, semver.inc(bound, 'patch')]));

  const disagreements = [...versions].flatMap((version) => {
    const refuser = demands.find(({ range }) => !semver.satisfies(version, range));
    if (semver.satisfies(version, manifest.engines.node)) return refuser ? `${refuser.path} refuses ${version}` : [];
    return refuser ? [] : `nothing refuses ${version}`;
  });
  expect(disagreements).toEqual([]);
});
