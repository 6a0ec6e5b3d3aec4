import { handoutOf } from '@shared/printing/handout';
import { printOptionsSchema } from '@shared/printing/options';
import type { TinySchool } from './tiny-school';

export function handout({ index, placements }: TinySchool, selection = {}, options = {}) {
  return handoutOf(index, placements, selection, printOptionsSchema.parse(options));
}
