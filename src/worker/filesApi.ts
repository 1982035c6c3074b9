import type { Choices } from '../formats/jobs/reading';

// The readers are large, so they load when first used.
export const filesApi = {
  readJobs: async (source: string | Uint8Array, choices?: Choices) =>
    (await import('../formats/jobs/readJobs')).readJobs(source, choices),
};
