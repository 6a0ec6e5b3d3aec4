import type { Course } from './school';
import type { SchoolIndex } from './school-index';

/** Courses that share no teacher and no student, and so can be taught at once. */
export interface Block {
  name: string;
  courses: Course[];
}

/**
 * Puts each course that has an active lesson in one block. The user's own blocks come first; one
 * whose courses conflict is split into "A", "A (2)" and so on. The same school gives the same blocks.
 */
export function findBlocks(index: SchoolIndex): Block[] {
  const taught = index.school.courses.filter(({ id }) => index.lessonsOf(id).length > 0);
  const byGivenName = Map.groupBy(taught, ({ block }) => block);
  const taken = new Set(byGivenName.keys());
  const freeName = (nameFor: (count: number) => string, from: number): string => {
    let count = from;
    while (taken.has(nameFor(count))) count++;
    taken.add(nameFor(count));
    return nameFor(count);
  };

  const blocks: Block[] = [];
  for (const [given, members] of byGivenName) {
    if (given === '') continue;
    for (const [at, courses] of colour(members, index).entries()) {
      const name = at === 0 ? given : freeName((count) => `${given} (${count})`, at + 1);
      blocks.push({ name, courses });
    }
  }
  for (const [at, courses] of colour(byGivenName.get('') ?? [], index).entries()) {
    blocks.push({ name: freeName((count) => `Block ${count}`, at + 1), courses });
  }
  return blocks;
}

/** A row of `words` 32-bit words for each course, with a bit for each course that it conflicts with. */
function conflictRows(courses: Course[], index: SchoolIndex, words: number): Int32Array {
  const coursesOf = new Map<object, number[]>();
  courses.forEach(({ id }, at) => {
    for (const person of index.lessonsOf(id)[0].people) {
      const attended = coursesOf.get(person);
      if (attended) attended.push(at);
      else coursesOf.set(person, [at]);
    }
  });
  const rows = new Int32Array(courses.length * words);
  const clique = new Int32Array(words);
  for (const attended of coursesOf.values()) {
    // `attended` ascends, so only the words between its ends are touched.
    const [first, last] = [attended[0] >> 5, attended[attended.length - 1] >> 5];
    for (const course of attended) clique[course >> 5] |= 1 << course;
    for (const course of attended) {
      for (let word = first; word <= last; word++) rows[course * words + word] |= clique[word];
    }
    clique.fill(0, first, last + 1);
  }
  return rows;
}

function countBits(word: number): number {
  const twos = word - ((word >>> 1) & 0x55555555);
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The place of the first largest value in `from` up to but not including `to`. */
function largestAt(values: Float64Array, from: number, to: number): number {
  let largest = from;
  for (let at = from + 1; at < to; at++) if (values[at] > values[largest]) largest = at;
  return largest;
}

/** DSatur: next comes the course barred from the most colours, then the one with most conflicts. */
function colour(courses: Course[], index: SchoolIndex): Course[][] {
  const count = courses.length;
  const words = Math.ceil(count / 32);
  const conflicts = conflictRows(courses, index, words);
  // Urgency is barred colours × (count + 1) + conflicts. The top of each 32 spares a full scan.
  const urgency = new Float64Array(words * 32).fill(-Infinity);
  const topUrgency = new Float64Array(words);
  for (let course = 0; course < count; course++) {
    let degree = 0;
    for (let word = 0; word < words; word++) degree += countBits(conflicts[course * words + word]);
    urgency[course] = degree;
    topUrgency[course >> 5] = Math.max(topUrgency[course >> 5], degree);
  }

  const barredFrom: Int32Array[] = [];
  const colours = new Int32Array(count);
  for (let done = 0; done < count; done++) {
    const top = largestAt(topUrgency, 0, words);
    const course = largestAt(urgency, top * 32, top * 32 + 32);
    urgency[course] = -Infinity;
    topUrgency[top] = urgency[largestAt(urgency, top * 32, top * 32 + 32)];

    let chosen = 0;
    while (chosen < barredFrom.length && barredFrom[chosen][top] & (1 << course)) chosen++;
    colours[course] = chosen;
    const barred = (barredFrom[chosen] ??= new Int32Array(words));
    for (let word = 0; word < words; word++) {
      let fresh = conflicts[course * words + word] & ~barred[word];
      barred[word] |= fresh;
      for (; fresh !== 0; fresh &= fresh - 1) {
        const neighbour = word * 32 + 31 - Math.clz32(fresh & -fresh);
        urgency[neighbour] += count + 1;
        if (urgency[neighbour] > topUrgency[word]) topUrgency[word] = urgency[neighbour];
      }
    }
  }
  const classes = barredFrom.map((): Course[] => []);
  courses.forEach((course, at) => classes[colours[at]].push(course));
  return classes;
}
