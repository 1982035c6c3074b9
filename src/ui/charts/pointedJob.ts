import { create } from 'zustand';
import type { Instance } from '../../model/instance';

const usePointed = create<{ instance: Instance | null; job: number | null }>(() => ({
  instance: null,
  job: null,
}));

/** Lights a job up in every view of the same instance. */
export function pointAt(instance: Instance | null, job: number | null): void {
  usePointed.setState({ instance, job });
}

export function usePointedJob(instance: Instance | null): number | null {
  return usePointed((pointed) => (pointed.instance === instance ? pointed.job : null));
}
