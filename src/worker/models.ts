import { expose } from 'comlink';
import type { Edit, Subject } from '../tools/models';
import { editModel, type ModelInquiry, openInquiry, ownTextOf, type PlayRequest, solversModel } from '../tools/models';

export type {
  Announcements,
  Approximants,
  EdgeName,
  Edit,
  ModelPlay,
  ModelWording,
  Overview,
  Report,
  Sketch,
  SketchEdge,
  Subject,
} from '../tools/models';

let last: { key: string; inquiry: Promise<ModelInquiry> } | undefined;

/** Several views ask about the same subject, and a game asks at every move. */
function inquiryInto(subject: Subject): Promise<ModelInquiry> {
  const key = JSON.stringify(subject);
  if (last?.key !== key) last = { key, inquiry: openInquiry(subject) };
  return last.inquiry;
}

const api = {
  overview: async (subject: Subject) => (await inquiryInto(subject)).overview(),
  approximants: async (subject: Subject, fixpoint: number) => (await inquiryInto(subject)).approximants(fixpoint),
  announcements: async (subject: Subject, sequence: number) => (await inquiryInto(subject)).announcements(sequence),
  play: async (subject: Subject, request: PlayRequest) => (await inquiryInto(subject)).play(request),
  editModel: async (problem: string, model: string, edits: Edit[]) => editModel(await ownTextOf(problem, model), edits),
  solversModel,
};

export type ModelsApi = typeof api;

expose(api);
