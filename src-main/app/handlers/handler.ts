import type { CallArgument, CallName, CallResult } from '@shared/api';
import type { Workspace } from '../workspace';

/** A handler whose call has no result returns nothing. */
type Answer<Name extends CallName> = [CallResult<Name>] extends [null] ? void : CallResult<Name>;

export type Handlers = {
  [Name in CallName]: (
    workspace: Workspace,
    argument: CallArgument<Name>,
  ) => Answer<Name> | Promise<Answer<Name>>;
};

/** The handlers of the calls named `Noun/…`. */
export type HandlersOf<Noun extends string> = Pick<
  Handlers,
  Extract<CallName, `${Noun}/${string}`>
>;
