import type { FaultCause } from '@shared/calls/safety';
import { InputError } from '@shared/model/input-error';

/** A file that is refused or cannot be reached. If it is a project, a backup may stand in. */
export class UnreadableFile extends InputError {
  constructor(
    readonly path: string,
    problem: string,
  ) {
    super(problem);
  }
}

/** A sound change that the project's file would not take. A copy elsewhere would. */
export class SaveFault extends InputError {
  constructor(
    override readonly cause: FaultCause,
    problem: string,
  ) {
    super(problem);
  }
}
