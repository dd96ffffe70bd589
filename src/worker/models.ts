import { expose } from 'comlink';
import type { Subject } from '../tools/models';
import { type Desk, deskFor, editModel, type PlayRequest, solversModel } from '../tools/models';

export type {
  Approximants,
  EdgeName,
  Edit,
  Overview,
  Play,
  Question,
  Report,
  Sketch,
  SketchEdge,
  Subject,
} from '../tools/models';

let last: { key: string; desk: Promise<Desk> } | undefined;

/** Several views ask about the same subject, and a game asks at every move. */
function deskOf(subject: Subject): Promise<Desk> {
  const key = JSON.stringify(subject);
  if (last?.key !== key) last = { key, desk: deskFor(subject) };
  return last.desk;
}

const api = {
  overview: async (subject: Subject) => (await deskOf(subject)).overview(),
  approximants: async (subject: Subject, fixpoint: number) => (await deskOf(subject)).approximants(fixpoint),
  play: async (subject: Subject, request: PlayRequest) => (await deskOf(subject)).play(request),
  editModel,
  solversModel,
};

export type ModelsApi = typeof api;

expose(api);
