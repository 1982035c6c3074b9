import { InputError } from '../../model/inputError';

export const MAX_FILE_MB = 20;
export const MAX_FILE_BYTES = MAX_FILE_MB * 1024 * 1024;

export function checkFileSize(bytes: number, subject = 'The file'): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new InputError(`${subject} is larger than the limit of ${MAX_FILE_MB} MB.`);
  }
}
