import type { Id, Slot } from '@shared/model/basics';
import { everyone, only, type LessonSelection, type WhoOrRooms } from '@shared/model/selection';
import type { Source } from './source';
import { knownTag } from './spellings';
import type { Target } from './target';
import { branch, child, children, countedLeaves, leaf, textOf, type XmlElement } from './xml';

/** One field of a rule, and the tags of a constraint that hold it. Tags are spelt as in FET 6.8.5. */
export interface Field<Value> {
  read(constraint: XmlElement, source: Source): Value;
  /** Lines of XML, or null when these tags cannot hold the value. */
  write(value: Value, target: Target): string[] | null;
}

/** A field that the constraint's type implies. */
export function fixed<const Value>(value: Value): Field<Value> {
  return { read: () => value, write: (given) => (given === value ? [] : null) };
}

export function whole(tag: string, lowest = 0): Field<number> {
  return {
    read: (constraint, source) => source.whole(source.required(constraint, tag), lowest),
    write: (value) => [leaf(tag, value)],
  };
}

/** FET refuses a limit beyond the days of the week, which says no more than the week itself. */
export function mostDays(tag: string, fewest: number): Field<number> {
  return {
    ...whole(tag),
    write: (value, { index }) => (value < fewest ? null : [leaf(tag, Math.min(value, index.days))]),
  };
}

/** A minimum that FET takes only from `fewest` up to the days of a week or the periods of a day. */
export function least(tag: string, fewest: number, of: 'days' | 'periods'): Field<number> {
  return {
    ...whole(tag),
    write: (value, { index }) => (value < fewest || value > index[of] ? null : [leaf(tag, value)]),
  };
}

export function flag(tag: string, fallback = false): Field<boolean> {
  return {
    read: (constraint, source) => source.flag(constraint, tag, fallback),
    write: (value) => [leaf(tag, value)],
  };
}

export function activityTag(tag: string): Field<string> {
  return {
    read: (constraint, source) => source.name(constraint, knownTag(tag)),
    write: (value: string | undefined, target) =>
      value === undefined ? null : [leaf(tag, target.tag(value))],
  };
}

const NOUNS = { teachers: 'teacher', groups: 'students set', rooms: 'room' } as const;

export function one<Of extends WhoOrRooms['of']>(
  of: Of,
  tag: string,
): Field<WhoOrRooms & { of: Of }> {
  return {
    read: (constraint, source) =>
      only(of, source.find(NOUNS[of], source.required(constraint, knownTag(tag)))),
    write: (who, target) =>
      who.of === of && !who.except && who.ids.length === 1
        ? [leaf(tag, target.name(of, who.ids[0]))]
        : null,
  };
}

export function all<Of extends WhoOrRooms['of']>(of: Of): Field<WhoOrRooms & { of: Of }> {
  return {
    read: () => everyone(of),
    write: (who) => (who.of === of && who.except && who.ids.length === 0 ? [] : null),
  };
}

/** `prefix` goes before `Day` and `Hour`. */
export function slotList(tag: string, prefix = ''): Field<Slot[]> {
  return {
    read: (constraint, source) => source.slots(constraint, tag),
    write(slots, { index, days, hours }) {
      const inside = [...index.slotSet(slots)];
      const items = inside.flatMap((slot) =>
        branch(tag, [
          leaf(`${prefix}Day`, days[Math.floor(slot / index.periods)]),
          leaf(`${prefix}Hour`, hours[slot % index.periods]),
        ]),
      );
      return [leaf(`Number_of_${tag}s`, inside.length), ...items];
    },
  };
}

/** A day, an hour or both. Only read: a rule of one start is written as a list of one. */
export const dayOrHour: Field<Slot[]> = {
  read(constraint, source) {
    const [day, hour] = [child(constraint, 'Day'), child(constraint, 'Hour')];
    if (day && hour) return [source.slot(constraint)];
    const [onDay, atHour] = [source.find('day', day), source.find('hour', hour)];
    return source.week().filter((at) => (!day || at[0] === onDay) && (!hour || at[1] === atHour));
  },
  write: () => null,
};

export const interval: Field<{ from: number; to: number } | undefined> = {
  read(constraint, source) {
    const from = source.find('hour', source.required(constraint, 'Interval_Start_Hour'));
    const to = source.endHour(child(constraint, 'Interval_End_Hour')) - 1;
    if (to < from) source.fault(constraint, 'the interval does not end after it starts.');
    return { from, to };
  },
  write: (within, { hours }) =>
    within && within.from <= within.to && within.from < hours.length
      ? [
          leaf('Interval_Start_Hour', hours[within.from]),
          leaf('Interval_End_Hour', hours[within.to + 1] ?? ''),
        ]
      : null,
};

export const sameDay: Field<'any' | 'two' | 'twoAdjacent'> = {
  read: (constraint, source) =>
    source.flag(constraint, 'Consecutive_If_Same_Day', false) ? 'twoAdjacent' : 'two',
  write: (value) => [leaf('Consecutive_If_Same_Day', value === 'twoAdjacent')],
};

export const oneRoom: Field<Id[]> = {
  read: (constraint, source) => [source.find('room', source.required(constraint, 'Room'))],
  write: (ids, target) => (ids.length === 1 ? [leaf('Room', target.name('rooms', ids[0]))] : null),
};

export const roomList: Field<Id[]> = {
  read: (constraint, source) => source.findAll('room', constraint, 'Preferred_Room'),
  write: (ids, target) =>
    countedLeaves(
      'Number_of_Preferred_Rooms',
      'Preferred_Room',
      ids.map((id) => target.name('rooms', id)),
    ),
};

export const activityList: Field<LessonSelection> = {
  read: (constraint, source) =>
    source.selection(children(constraint, 'Activity_Id').map((id) => source.lessonId(id))),
  write: (selection, target) =>
    countedLeaves('Number_of_Activities', 'Activity_Id', target.lessonIds(selection)),
};

/** A list of activities inside an element of its own. */
export function activitySet(tag: string): Field<LessonSelection> {
  return {
    read: (constraint, source) =>
      activityList.read(source.required(constraint, tag) ?? constraint, source),
    write: (selection, target) => branch(tag, activityList.write(selection, target) ?? []),
  };
}

/** As many activities as there are tags. */
export function activities(...tags: string[]): Field<LessonSelection> {
  return {
    read: (constraint, source) =>
      source.selection(tags.map((tag) => source.lessonId(source.required(constraint, tag)))),
    write(selection, target) {
      const ids = target.lessonIds(selection);
      return ids.length === tags.length ? ids.map((id, at) => leaf(tags[at], id)) : null;
    },
  };
}

type Match = Extract<LessonSelection, { by: 'match' }>;
type Condition = Exclude<keyof Match, 'by' | 'exceptCourseIds'>;

/**
 * Lessons picked by the conditions that have a tag here. An empty tag sets no condition, except
 * that those in `needed` cannot be empty.
 */
export function matching(
  tags: Partial<Record<Condition, string>>,
  needed: Condition[] = [],
): Field<LessonSelection> {
  const conditions = Object.entries(tags) as [Condition, string][];
  return {
    read(constraint, source) {
      const match: Match = { by: 'match' };
      for (const [key, spelt] of conditions) {
        const tag = knownTag(spelt);
        const text = needed.includes(key) ? source.name(constraint, tag) : textOf(constraint, tag);
        if (text === '') continue;
        const element = child(constraint, tag);
        if (key === 'teacherId') match[key] = source.find('teacher', element);
        else if (key === 'groupId') match[key] = source.find('students set', element);
        else if (key === 'subject' || key === 'tag') match[key] = text;
        else match[key] = source.whole(element, 1);
      }
      return match;
    },
    write(match, target) {
      if (match.by !== 'match' || match.exceptCourseIds?.length) return null;
      const given = Object.entries(match).filter(([, value]) => value !== undefined);
      const fits = given.every(([key]) => key in tags || key === 'by' || key === 'exceptCourseIds');
      if (!fits || needed.some((key) => match[key] === undefined)) return null;
      if (match.nth !== undefined && !target.componentsInOrder) return null;
      const { teacherId, groupId, subject, tag, length, nth } = match;
      const values = {
        teacherId: teacherId === undefined ? '' : target.name('teachers', teacherId),
        groupId: groupId === undefined ? '' : target.name('groups', groupId),
        subject: subject === undefined ? '' : target.subject(subject),
        tag: tag === undefined ? '' : target.tag(tag),
        length: length ?? '',
        nth: nth ?? '',
      };
      return conditions.map(([key, spelt]) => leaf(spelt, values[key]));
    },
  };
}
