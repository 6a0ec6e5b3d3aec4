export const CALL_CHANNEL = 'chalkline/call';
export const EVENT_CHANNEL = 'chalkline/event';
