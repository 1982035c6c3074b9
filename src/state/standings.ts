import { METHODS, type MethodId } from '../methods/methods';
import { compareEvaluations, evaluate, gap, type Evaluation } from '../model/evaluate';
import type { Instance } from '../model/instance';
import { WAITING, type Assignment } from '../model/schedule';
import type { Run, Scene } from './results';

export type EntryId = MethodId | 'own';

/** One schedule among those compared: a method's or the user's. */
export interface Entry {
  id: EntryId;
  label: string;
  /** Absent for the user's own schedule. */
  run?: Run;
  assignment: Assignment | null;
  /** Null until every job is placed. */
  evaluation: Evaluation | null;
  /** The largest load so far. */
  makespan: number;
  ms: number | null;
  proven: boolean;
  /** Null without a reference to measure from, and for an infeasible schedule. */
  gap1: number | null;
  gap2: number | null;
  best: boolean;
}

export interface Standings {
  entries: Entry[];
  /** The proven optimum, once any method has one. */
  optimum: Evaluation | null;
  lpt: Evaluation | null;
}

type Unranked = Omit<Entry, 'gap1' | 'gap2' | 'best'>;

const ownEntries = new WeakMap<number[], { instance: Instance; entry: Unranked }>();

/** Cached, so that a method's progress does not hand the editor a new schedule in mid-drag. */
function ownEntry({ instance }: Scene, own: number[]): Unranked {
  const cached = ownEntries.get(own);
  if (cached?.instance === instance) return cached.entry;
  const assignment = Int32Array.from(own, (machine) =>
    machine < instance.machines ? machine : WAITING,
  );
  const soFar = evaluate(instance, assignment);
  const evaluation = assignment.includes(WAITING) ? null : soFar;
  const { makespan } = soFar;
  const entry: Unranked = {
    id: 'own',
    label: 'Your schedule',
    assignment,
    evaluation,
    makespan,
    ms: null,
    proven: false,
  };
  ownEntries.set(own, { instance, entry });
  return entry;
}

function methodEntry({ runs }: Scene, id: MethodId): Unranked {
  const {
    assignment = null,
    evaluation = null,
    ms = null,
    proven = false,
  } = runs[id]?.result ?? {};
  const makespan = evaluation?.makespan ?? 0;
  return {
    id,
    label: METHODS[id].label,
    run: runs[id],
    assignment,
    evaluation,
    makespan,
    ms,
    proven,
  };
}

export function standingsOf(scene: Scene): Standings {
  const { doc, runs } = scene;
  const schedules = [
    ...(doc.own ? [ownEntry(scene, doc.own)] : []),
    ...doc.methods.map((id) => methodEntry(scene, id)),
  ];
  const feasible = schedules.flatMap(({ evaluation }) =>
    evaluation?.feasible ? [evaluation] : [],
  );
  const [best] = feasible.sort(compareEvaluations);
  const optimum = schedules.find((s) => s.proven && s.evaluation?.feasible)?.evaluation ?? null;
  const lpt = runs.lpt?.result?.evaluation ?? null;

  const entries = schedules.map((schedule): Entry => {
    const { evaluation } = schedule;
    if (!evaluation?.feasible) return { ...schedule, gap1: null, gap2: null, best: false };
    return {
      ...schedule,
      gap1: optimum && gap(evaluation.si, optimum.si),
      gap2: lpt && gap(evaluation.si, lpt.si),
      best: compareEvaluations(evaluation, best) === 0,
    };
  });
  return { entries, optimum, lpt };
}
