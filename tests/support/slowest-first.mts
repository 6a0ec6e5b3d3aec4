import { BaseSequencer, type TestSpecification } from 'vitest/node';

const SLOW_FOLDERS = ['/tests/install/', '/tests/e2e/', '/tests/main/formats/fet/', '/tests/main/'];

function rank({ moduleId }: TestSpecification) {
  const found = SLOW_FOLDERS.findIndex((folder) => moduleId.includes(folder));
  return found < 0 ? SLOW_FOLDERS.length : found;
}

/** Short files go last, so that the workers end together. A fresh clone has no timings to go by. */
export class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}
