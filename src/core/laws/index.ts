export { type Rewritten, rewritten } from './rewriting';
