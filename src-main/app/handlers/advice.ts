import { applyRelaxation, checkSchool, findCause } from '../explaining';
import { acceptRepair, proposeRepair } from '../repairing';
import type { HandlersOf } from './handler';

export const adviceHandlers: HandlersOf<'advice'> = {
  'advice/check': checkSchool,
  'advice/explain': findCause,
  'advice/relax': (workspace, { choice }) => applyRelaxation(workspace, choice),
  'advice/repair': (workspace, { freedom }) => proposeRepair(workspace, freedom),
  'advice/accept': acceptRepair,
  'advice/stop': (workspace) => workspace.enquiries.stop(),
};
