import { type Id, type Slot } from '@shared/model/basics';
import { LIMITS } from '@shared/model/limits';
import { counted } from '@shared/model/names';
import {
  courseSchema,
  emptySchool,
  groupSchema,
  roomSchema,
  teacherSchema,
  type Course,
  type School,
} from '@shared/model/school';
import { ALL_LESSONS, everyone, type LessonSelection } from '@shared/model/selection';
import { plainWeek } from '@shared/model/week';
import { range } from '@shared/rules/rule-kind';
import { RuleList } from '@shared/rules/rule-list';
import type { Imported, InputFile } from '../imported';
import { Problems, quoted } from '../text/problems';
import { decodeUnicode, tidyText } from '../text/unicode';
import {
  SECTIONS,
  splitSections,
  type CttFile,
  type HeaderKey,
  type Line,
  type SectionName,
} from './sections';

/** The competition's weights. */
const WEIGHTS = { capacity: 1, daysCovered: 5, isolated: 2, fewRooms: 1 };
const MOST_STUDENTS = 1_000_000;

const COUNT_KEYS: Record<SectionName, HeaderKey> = {
  COURSES: 'Courses',
  ROOMS: 'Rooms',
  CURRICULA: 'Curricula',
  UNAVAILABILITY_CONSTRAINTS: 'Constraints',
};

function lessonsOf(ids: Id[]): LessonSelection {
  return { by: 'courses', ids };
}

class CttReader {
  private readonly school: School;
  private readonly courses = new Map<string, Course>();
  private readonly coursesByMinDays = new Map<number, Id[]>();
  private readonly closedSlots = new Map<Course, Set<string>>();

  constructor(
    private readonly file: CttFile,
    private readonly problems: Problems,
  ) {
    const { Name, Days, Periods_per_day } = file.header;
    const days = this.number(Days, 0, 'the number of days', 1, LIMITS.days);
    const periods = this.number(Periods_per_day, 0, 'the number of periods', 1, LIMITS.periods);
    problems.throwIfAny();
    this.school = emptySchool(Name.words.join(' '), plainWeek(days, periods));
  }

  read(): School {
    this.checkCounts();
    this.readCourses();
    this.readRooms();
    this.problems.throwIfAny();
    this.readCurricula();
    this.readUnavailability();
    this.problems.throwIfAny();
    return { ...this.school, courses: [...this.courses.values()], rules: this.listRules().rules };
  }

  private number(
    { place, words }: Line,
    at: number,
    what: string,
    least: number,
    most: number,
  ): number {
    const word = words[at] ?? '';
    if (/^\d+$/.test(word) && Number(word) >= least && Number(word) <= most) return Number(word);
    this.problems.add(
      place,
      `${what} must be a whole number from ${least} to ${most}, not ${quoted(word)}.`,
    );
    return least;
  }

  /** A count that disagrees is how a file that was cut short shows. */
  private checkCounts(): void {
    for (const section of SECTIONS) {
      const { place, words } = this.file.header[COUNT_KEYS[section]];
      const { length } = this.file.sections[section];
      if (words[0] !== '' && Number(words[0]) === length) continue;
      this.problems.add(
        place,
        `the header says ${quoted(words[0])}, but ${section} has ${counted(length, 'line')}.`,
      );
    }
  }

  private linesWith(section: SectionName, fields: string[]): Line[] {
    return this.file.sections[section].filter(({ place, words }) => {
      if (words.length === fields.length) return true;
      this.problems.add(
        place,
        `expected ${fields.length} values (${fields.join(', ')}) but found ${words.length}.`,
      );
      return false;
    });
  }

  private withoutRepeats(lines: Line[], what: string): Line[] {
    const seen = new Set<string>();
    return lines.filter(({ place, words: [name] }) => {
      if (!seen.has(name)) return seen.add(name);
      this.problems.add(place, `the ${what} ${quoted(name)} is listed twice.`);
      return false;
    });
  }

  private course({ place }: Line, name: string): Course | undefined {
    const course = this.courses.get(name);
    if (!course) this.problems.add(place, `the course ${quoted(name)} is not in COURSES.`);
    return course;
  }

  private readCourses(): void {
    const fields = ['course', 'teacher', 'lectures', 'minimum days', 'students'];
    const teacherIds = new Map<string, Id>();
    let lessonCount = 0;
    for (const line of this.withoutRepeats(this.linesWith('COURSES', fields), 'course')) {
      const [name, teacher] = line.words;
      const lectures = this.number(line, 2, 'the number of lectures', 0, LIMITS.lessons);
      if (lessonCount + lectures > LIMITS.lessons) {
        this.problems.add(line.place, `the file has more than ${LIMITS.lessons} lectures.`);
        return;
      }
      if (!teacherIds.has(teacher)) teacherIds.set(teacher, teacherIds.size + 1);
      const course = courseSchema.parse({
        id: this.courses.size + 1,
        subject: name,
        code: name,
        teacherIds: [teacherIds.get(teacher)],
        students: this.number(line, 4, 'the number of students', 0, MOST_STUDENTS),
        lessons: range(0, lectures).map(() => ({ id: ++lessonCount, length: 1 })),
      });
      this.courses.set(name, course);
      const minDays = this.number(line, 3, 'the minimum of days', 0, LIMITS.days);
      // One day is covered as soon as the course has a lecture.
      if (minDays > 1)
        this.coursesByMinDays.set(minDays, [
          ...(this.coursesByMinDays.get(minDays) ?? []),
          course.id,
        ]);
    }
    this.school.teachers = [...teacherIds].map(([name, id]) => teacherSchema.parse({ id, name }));
  }

  private readRooms(): void {
    const lines = this.withoutRepeats(this.linesWith('ROOMS', ['room', 'capacity']), 'room');
    this.school.rooms = lines.map((line, at) =>
      roomSchema.parse({
        id: at + 1,
        name: line.words[0],
        capacity: this.number(line, 1, 'the capacity', 0, MOST_STUDENTS),
      }),
    );
  }

  private readCurricula(): void {
    for (const line of this.withoutRepeats(this.file.sections.CURRICULA, 'curriculum')) {
      const [name, count = '', ...members] = line.words;
      if (!/^\d+$/.test(count) || Number(count) !== members.length) {
        this.problems.add(
          line.place,
          `the curriculum ${quoted(name)} gives its size as ${quoted(count)} but lists ${counted(members.length, 'course')}.`,
        );
      }
      const id = this.school.groups.length + 1;
      this.school.groups.push(groupSchema.parse({ id, name }));
      for (const member of new Set(members)) this.course(line, member)?.groupIds.push(id);
    }
  }

  private readUnavailability(): void {
    const { days, periods } = this.school.week;
    for (const line of this.linesWith('UNAVAILABILITY_CONSTRAINTS', ['course', 'day', 'period'])) {
      const course = this.course(line, line.words[0]);
      const slot = [
        this.number(line, 1, 'the day', 0, days.length - 1),
        this.number(line, 2, 'the period', 0, periods.length - 1),
      ];
      if (course)
        this.closedSlots.set(
          course,
          (this.closedSlots.get(course) ?? new Set<string>()).add(slot.join()),
        );
    }
  }

  private listRules(): RuleList {
    const { week, rooms } = this.school;
    const everySlot = week.days.flatMap((_, day) =>
      week.periods.map((_, period): Slot => [day, period]),
    );
    const rules = new RuleList();
    rules.must({ kind: 'ordinaryRooms', lessons: ALL_LESSONS, roomIds: rooms.map(({ id }) => id) });
    for (const [{ id }, closed] of this.closedSlots) {
      const slots = everySlot.filter((slot) => !closed.has(slot.join()));
      rules.must({ kind: 'times', lessons: lessonsOf([id]), slots, applies: 'eachPeriod' });
    }
    rules.wish(WEIGHTS.capacity, { kind: 'capacity', lessons: ALL_LESSONS });
    for (const [minDays, ids] of this.coursesByMinDays) {
      rules.wish(WEIGHTS.daysCovered, {
        kind: 'daysCovered',
        lessons: lessonsOf(ids),
        perCourse: true,
        minDays,
      });
    }
    rules.wish(WEIGHTS.isolated, { kind: 'isolated', who: everyone('groups') });
    rules.wish(WEIGHTS.fewRooms, {
      kind: 'fewRooms',
      lessons: ALL_LESSONS,
      perCourse: true,
      limit: 1,
    });
    return rules;
  }
}

/** Reads a problem of ITC-2007 track 3, curriculum-based course timetabling. */
export function readCtt({ name, bytes }: InputFile): Imported {
  const unicode = decodeUnicode(bytes);
  const text = tidyText(unicode ?? new TextDecoder('windows-1252').decode(bytes));
  const problems = new Problems();
  const school = new CttReader(splitSections(name, text, problems), problems).read();
  const notes =
    unicode === null
      ? [`${name} is not UTF-8, and was read as Windows-1252. Check the accents in its names.`]
      : [];
  return { school, placements: {}, notes };
}
