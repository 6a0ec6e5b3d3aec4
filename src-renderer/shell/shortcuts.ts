import { COMMANDS, shortcutOf, type Command } from '@shared/commands';

export const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

/** A browser keeps these keys for its own windows and tabs. */
const RESERVED: Command[] = window.chalkline ? [] : ['new', 'close'];

const BY_SHORTCUT = new Map<string | undefined, Command>([
  ...(Object.keys(COMMANDS) as Command[]).map(
    (command) => [shortcutOf(command, 'Mod'), command] as const,
  ),
  ['Mod+Y', 'redo'],
]);

export function shownShortcut(command: Command): string | undefined {
  return RESERVED.includes(command) ? undefined : shortcutOf(command, MODIFIER);
}

export function commandOf({
  key,
  code,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: KeyboardEvent): Command | undefined {
  if (altKey) return undefined;
  // A keyboard without Latin letters, or with its digits under Shift, goes by the key's place.
  const byPlace = code.startsWith('Digit') || (code.startsWith('Key') && !/^[ -~]$/.test(key));
  const name = byPlace ? code.slice(-1) : key.toUpperCase();
  return BY_SHORTCUT.get(`${ctrlKey || metaKey ? 'Mod+' : ''}${shiftKey ? 'Shift+' : ''}${name}`);
}
