import { courseName, listed } from '../model/names';
import { canTeach } from '../model/school';
import { breach, type Breach } from './rule-kind';
import type { PlacedLesson, TimetableView } from './timetable-view';

/** No teacher, student or room twice at once. Lessons that clash in several ways make one breach. */
function* clash(view: TimetableView): Generator<Breach> {
  const found = new Map<string, { slot: number; lessons: PlacedLesson[]; names: string[] }>();
  const users = [
    ...view.index.people.map(({ name, lessons }) => ({ name, lessons: view.onlyPlaced(lessons) })),
    // A combined room may hold several lessons at once, each in real rooms of its own.
    ...view.index.school.rooms
      .filter(({ parts }) => parts.length === 0)
      .map(({ id, name }) => ({ name, lessons: view.lessonsIn(id) })),
  ];
  // Few users have a clash, and this finds them without sorting anyone's lessons by slot.
  const lastUser = new Int32Array(view.index.days * view.index.periods).fill(-1);
  function meetsItself({ lessons }: { lessons: PlacedLesson[] }, user: number): boolean {
    for (const { slots } of lessons) {
      for (const slot of slots) {
        if (lastUser[slot] === user) return true;
        lastUser[slot] = user;
      }
    }
    return false;
  }
  for (const user of users.filter(meetsItself)) {
    for (const [slot, lessons] of view.bySlot(user.lessons)) {
      if (lessons.length < 2) continue;
      const key = lessons.map(({ id }) => id).join();
      const entry = found.get(key) ?? { slot, lessons, names: [] };
      if (entry.slot === slot) entry.names.push(user.name);
      found.set(key, entry);
    }
  }
  for (const { slot, lessons, names } of found.values()) {
    const what = listed(lessons.map((lesson) => view.name(lesson)));
    const message = `${listed(names)} ${names.length > 1 ? 'have' : 'has'} ${what} at once on ${view.slotName(slot)}`;
    yield breach(lessons.length - 1, message, lessons);
  }
}

function* unplaced(view: TimetableView): Generator<Breach> {
  for (const lesson of view.index.lessons.values()) {
    if (!view.placed.has(lesson.id))
      yield breach(1, `A lesson of ${view.name(lesson)} is not placed`, [lesson]);
  }
}

function* outsideTeaching(view: TimetableView): Generator<Breach> {
  for (const lesson of view.placed.values()) {
    if (lesson.end > view.index.periods) {
      yield breach(1, `${view.nameAndTime(lesson)} runs past the end of the day`, [lesson]);
    } else if (lesson.slots.some((slot) => view.index.breaks.has(slot))) {
      yield breach(1, `${view.nameAndTime(lesson)} runs into a break`, [lesson]);
    }
  }
}

function* roomParts(view: TimetableView): Generator<Breach> {
  for (const lesson of view.placed.values()) {
    const parts = lesson.room?.parts ?? [];
    const { partIds } = lesson.placement;
    const oneOfEach = parts.every((choices, at) => choices.includes(partIds[at]));
    if (oneOfEach && new Set(partIds).size === parts.length) continue;
    yield breach(
      1,
      `${view.nameAndRoom(lesson)} but does not have one room for each of its parts`,
      [lesson],
    );
  }
}

function* eligibility({ index }: TimetableView): Generator<Breach> {
  for (const course of index.school.courses) {
    const lessons = index.lessonsOf(course.id);
    if (lessons.length === 0) continue;
    if (course.autoTeacher === 'wanted')
      yield breach(1, `${courseName(course, index)} has no teacher yet`, lessons);
    for (const teacher of course.teacherIds.flatMap((id) => index.teachers.get(id) ?? [])) {
      if (canTeach(teacher, course.subject)) continue;
      yield breach(
        1,
        `${teacher.name} has ${courseName(course, index)} but cannot teach ${course.subject}`,
        lessons,
      );
    }
  }
}

/** The musts of every school. */
export const ALWAYS = { clash, unplaced, outsideTeaching, roomParts, eligibility };
