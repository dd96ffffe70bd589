import type { Point } from '../../drawing/geometry';
import type { EdgeName, Edit, Report, Sketch } from '../../worker/models';
import { changeWork, edit, select, useBoard } from './model-store';
import { freeSpot, type Places, storedPlaces } from './placement';

export type Palette = Report['palette'];

/** For as long as there is no readable problem. */
export const PLAIN_PALETTE: Palette = {
  atoms: [],
  relations: [''],
  weights: [],
  hasEdges: true,
  hasPartitions: false,
  sample: '',
};

/** What drawing does. Each edit also pins the states where they are, so that the picture keeps still. */
export class DrawingActions {
  constructor(
    readonly sketch: Sketch,
    readonly places: Places,
    readonly palette: Palette,
    /** The relation of new edges. */
    private readonly relation: string,
  ) {}

  apply = (...edits: Edit[]): Promise<boolean> => edit(edits, storedPlaces(this.places));

  async addState(at?: Point): Promise<void> {
    let number = 0;
    while (this.places.has(`s${number}`)) number++;
    const state = `s${number}`;
    const { sketch, places } = this;
    const spot = at ?? freeSpot(places, places.get(sketch.states[sketch.initial].name) ?? { x: 0, y: 0 });
    if (await edit([{ kind: 'addState', state }], storedPlaces(new Map(places).set(state, spot)))) select(state);
  }

  move(state: string, to: Point, burst?: string): void {
    changeWork({ positions: storedPlaces(new Map(this.places).set(state, to)) }, burst);
  }

  async rename(state: string, name: string): Promise<void> {
    const places = new Map([...this.places].map(([own, point]) => [own === state ? name : own, point]));
    const isDone = await edit([{ kind: 'renameState', state, name }], storedPlaces(places));
    if (isDone && useBoard.getState().selected === state) select(name);
  }

  /** What the weight of an edge means, if anything. */
  weightsOf = ({ from, part = 0 }: EdgeName) =>
    this.palette.weights[this.sketch.states.find(({ name }) => name === from)?.sort ?? 0]?.[part];

  hasEdge = ({ from, to, relation, part }: EdgeName): boolean =>
    this.sketch.edges.some(
      (own) => own.from === from && own.to === to && own.relation === relation && own.part === part,
    );

  /** Does a new edge join two classes? An agent's relation that is being drawn edge by edge goes on that way. */
  get joinsClasses(): boolean {
    const isOwn = ({ relation }: { relation: string }) => relation === this.relation;
    return this.sketch.partitions.some(isOwn) || (this.palette.hasPartitions && !this.sketch.edges.some(isOwn));
  }

  connect(from: string, to: string): void {
    const edge = { from, to, relation: this.relation };
    select(from);
    if (this.joinsClasses) void this.apply({ kind: 'joinClasses', relation: this.relation, states: [from, to] });
    else if (this.hasEdge(edge)) useBoard.setState({ objection: 'That edge is there already.' });
    else void this.apply({ kind: 'setEdge', edge });
  }
}
