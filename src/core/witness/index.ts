export { extractModel, type ModelWitness } from './model';
export { extractRefutation } from './refutation';
export { conclusionNode, winningMove } from './strategy';
export { successorsOf } from './structures';
