import type { ImportRequest } from '@shared/calls/importing';
import { LIMITS } from '@shared/model/limits';

export type EncodedFile = ImportRequest['files'][number];

/** Rejects with a sentence for the user. */
export function encodeFile(file: File): Promise<EncodedFile> {
  return new Promise((resolve, reject) => {
    if (file.size > LIMITS.fileMegabytes * 2 ** 20)
      throw new Error(
        `${file.name} is larger than ${LIMITS.fileMegabytes} MB, the most that Chalkline reads.`,
      );
    const reader = new FileReader();
    reader.onload = (): void => {
      // The result is a data URL; an empty file's may have no comma.
      resolve({ name: file.name, base64: (reader.result as string).split(',')[1] ?? '' });
    };
    reader.onerror = (): void =>
      reject(new Error(`${file.name} could not be read. Choose the file itself, not a folder.`));
    reader.readAsDataURL(file);
  });
}
