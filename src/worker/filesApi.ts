import type { Choices } from '../formats/jobs/reading';
import type { Content, Extension, Results } from '../formats/saved/resultsFile';

// The readers and writers are large, so they load when first used.
export const filesApi = {
  readJobs: async (source: string | Uint8Array, choices?: Choices) =>
    (await import('../formats/jobs/readJobs')).readJobs(source, choices),
  resultsFile: async (results: Results, content: Content, extension: Extension) =>
    (await import('../formats/saved/resultsFile')).resultsFile(results, content, extension),
};
