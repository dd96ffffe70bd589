import { parentPort } from 'node:worker_threads';
import { type Answer, markAnswer, type Question } from '../tools/sheets';

parentPort?.on('message', async ([question, answer]: [Question, Answer]) =>
  parentPort?.postMessage(await markAnswer(question, answer)),
);
