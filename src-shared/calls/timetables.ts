export const timetableCalls = {};
