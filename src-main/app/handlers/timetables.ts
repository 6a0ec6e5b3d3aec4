import type { HandlersOf } from './handler';

export const timetableHandlers: HandlersOf<'timetable'> = {};
