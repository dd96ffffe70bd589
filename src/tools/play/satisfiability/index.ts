export { playFrom } from './rules';
export type { TableauWording } from './words';
