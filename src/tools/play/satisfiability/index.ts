export { type Ending, playFrom, type Side, type TableauPlay, type Turn } from './rules';
