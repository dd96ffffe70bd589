export { MOST_BLOCKS } from './blocks';
export { closureOf } from './closure-of';
export { headOf } from './shapes';
