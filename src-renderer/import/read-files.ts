import type { ImportRequest } from '@shared/calls/importing';
import { LIMITS } from '@shared/model/limits';

export type EncodedFile = ImportRequest['files'][number];

/** Rejects with a sentence for the user. */
export function dataUrlOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    if (file.size > LIMITS.fileMegabytes * 2 ** 20)
      throw new Error(
        `${file.name} is larger than ${LIMITS.fileMegabytes} MB, the most that Chalkline reads.`,
      );
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as string);
    reader.onerror = (): void =>
      reject(new Error(`${file.name} could not be read. Choose the file itself, not a folder.`));
    reader.readAsDataURL(file);
  });
}

export async function encodeFile(file: File): Promise<EncodedFile> {
  // An empty file's data URL may have no comma.
  return { name: file.name, base64: (await dataUrlOf(file)).split(',')[1] ?? '' };
}
