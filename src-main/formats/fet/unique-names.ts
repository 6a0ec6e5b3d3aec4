import { xmlSafe } from './xml';

/** FET knows things by name alone, so a name that is taken gets a number. */
export function uniqueNames(): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    const plain = xmlSafe(wanted);
    let name = plain;
    for (let count = 2; taken.has(name); count++) name = `${plain} (${count})`;
    taken.add(name);
    return name;
  };
}
