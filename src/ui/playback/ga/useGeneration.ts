import { useMemo } from 'react';
import type { Focus, GenerationDetail } from '../../../methods/ga/inspect';
import type { Replay } from '../../../methods/replay';
import { useWorkerTask } from '../../../state/useWorkerTask';
import type { Task } from '../../../worker/bridge';

/** One generation from the inside. The last one stays, with its own number, while the next loads. */
export function useGeneration(replay: Replay, { generation, event }: Focus) {
  const task = useMemo((): Task<GenerationDetail & Focus & { replay: Replay }> => {
    return async (api) => ({
      ...(await api.inspectGeneration(replay, { generation, event })),
      generation,
      event,
      replay,
    });
  }, [replay, generation, event]);
  const { value, latest, error } = useWorkerTask('slow-replay', task);
  return { detail: latest?.replay === replay ? latest : undefined, loading: !value, error };
}
