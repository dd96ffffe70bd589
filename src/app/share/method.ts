import * as v from 'valibot';
import type { Method } from '../../worker/protocol';

const Switch = v.picklist(['off', 'on']);

/** The order of the search in whatever names none: the first links, and lesson files. */
export const FIRST_REVISION = 1;
/** The order of the search in every run that starts afresh. */
export const LATEST_REVISION = 2;

/** Part of format 1: add to it, but change nothing. */
export const MethodV1 = v.object({
  revision: v.optional(v.picklist([FIRST_REVISION, LATEST_REVISION]), FIRST_REVISION),
  engine: v.optional(v.picklist(['textbook', 'fast']), 'textbook'),
  order: v.optional(v.picklist(['depth-first', 'breadth-first']), 'depth-first'),
  propagation: v.optional(v.picklist(['each-step', 'adaptive', 'once']), 'adaptive'),
  tracker: v.optional(
    v.picklist(['auto', 'none', 'focus', 'rotation', 'permutation', 'safra', 'circle', 'single-focus']),
    'auto',
  ),
  unguarded: v.optional(v.picklist(['direct', 'transform']), 'direct'),
  ctl: v.optional(v.picklist(['fixpoints', 'blocks']), 'fixpoints'),
  caching: v.optional(Switch, 'on'),
  simplification: v.optional(Switch, 'off'),
  semanticBranching: v.optional(Switch, 'off'),
  backjumping: v.optional(Switch, 'off'),
  subsetCaching: v.optional(Switch, 'off'),
  worklist: v.optional(Switch, 'on'),
});

/** The fast engine always caches. */
export const isPlainTree = ({ engine, caching }: Method): boolean => engine === 'textbook' && caching === 'off';
