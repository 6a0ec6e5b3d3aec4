import type { Id, Slot } from '@shared/model/basics';
import type { Course } from '@shared/model/school';
import type { LessonSelection } from '@shared/model/selection';
import { Problems, quoted } from '../text/problems';
import { child, children, type XmlElement } from './xml';

export type Noun = 'day' | 'hour' | 'teacher' | 'students set' | 'room';

const FLAGS = new Map([
  ['true', true],
  ['yes', true],
  ['1', true],
  ['false', false],
  ['no', false],
  ['0', false],
]);

/**
 * The file being read: what it has declared so far, and what is wrong with it. A value that cannot
 * be read is noted and stands in as a harmless one, so that one pass finds every problem.
 */
export class Source {
  readonly problems = new Problems();
  /** By name: an id, or the place of a day or hour in its list. */
  readonly declared: Record<Noun, Map<string, number>> = {
    day: new Map(),
    hour: new Map(),
    teacher: new Map(),
    'students set': new Map(),
    room: new Map(),
  };
  /** By lesson id. */
  readonly courseOf = new Map<Id, Course>();

  constructor(private readonly fileName: string) {}

  fault(element: XmlElement, cause: string): void {
    this.problems.add(`${this.fileName}, line ${element.line}`, cause);
  }

  required(parent: XmlElement, tag: string): XmlElement | undefined {
    const element = child(parent, tag);
    if (!element) this.fault(parent, `${parent.tag} has no ${tag}.`);
    return element;
  }

  /** The text of a child that cannot be missing or empty. */
  name(parent: XmlElement, tag = 'Name'): string {
    const element = this.required(parent, tag);
    if (element?.text === '') this.fault(element, `the ${tag} of this ${parent.tag} is empty.`);
    return element?.text ?? '';
  }

  whole(element: XmlElement | undefined, least = 0, most = 2 ** 31 - 1): number {
    if (!element) return least;
    const value = /^\s*\d+\s*$/.test(element.text) ? Number(element.text) : NaN;
    if (value >= least && value <= most) return value;
    const range = value > most ? `at most ${most}` : `a whole number, ${least} or more`;
    this.fault(element, `${element.tag} is ${quoted(element.text)}; it must be ${range}.`);
    return least;
  }

  /** Undefined for a child that is missing or empty. */
  optionalWhole(parent: XmlElement, tag: string, least = 0): number | undefined {
    const element = child(parent, tag);
    return element?.text.trim() ? this.whole(element, least) : undefined;
  }

  flag(parent: XmlElement, tag: string, fallback: boolean): boolean {
    const element = child(parent, tag);
    if (!element) return fallback;
    const value = FLAGS.get(element.text.trim());
    if (value === undefined)
      this.fault(element, `${tag} is ${quoted(element.text)}; it must be true or false.`);
    return value ?? fallback;
  }

  declare(noun: Noun, element: XmlElement, name: string, id: number): void {
    if (this.declared[noun].has(name))
      this.fault(element, `the ${noun} ${quoted(name)} is listed twice.`);
    this.declared[noun].set(name, id);
  }

  find(noun: Noun, element: XmlElement | undefined): number {
    if (!element) return 0;
    const id = this.declared[noun].get(element.text);
    if (id === undefined) this.fault(element, `the file lists no ${noun} ${quoted(element.text)}.`);
    return id ?? 0;
  }

  findAll(noun: Noun, parent: XmlElement, tag: string): number[] {
    return [...new Set(children(parent, tag).map((element) => this.find(noun, element)))];
  }

  lessonId(element: XmlElement | undefined): Id {
    const id = this.whole(element);
    if (element && !this.courseOf.has(id))
      this.fault(element, `the file has no activity with the id ${quoted(element.text)}.`);
    return id;
  }

  /** By course when the lessons make up whole courses, which reads better and follows edits. */
  selection(lessonIds: Id[]): LessonSelection {
    const ids = [...new Set(lessonIds)];
    const courses = [...new Set(ids.flatMap((id) => this.courseOf.get(id) ?? []))];
    const inCourses = courses.reduce((count, { lessons }) => count + lessons.length, 0);
    return inCourses === ids.length
      ? { by: 'courses', ids: courses.map(({ id }) => id) }
      : { by: 'lessons', ids };
  }

  slot(element: XmlElement): Slot {
    return [
      this.find('day', this.required(element, 'Day')),
      this.find('hour', this.required(element, 'Hour')),
    ];
  }

  slots(parent: XmlElement, tag: string): Slot[] {
    const start = child(parent, 'Start_Hour');
    if (!start) return children(parent, tag).map((element) => this.slot(element));
    // Early FET 5 gives one stretch of one day, up to but not including its end.
    const day = this.find('day', this.required(parent, 'Day'));
    const [from, to] = [this.find('hour', start), this.endHour(child(parent, 'End_Hour'))];
    return this.week().filter(([at, period]) => at === day && period >= from && period < to);
  }

  /** An end that names no hour is the end of the day. */
  endHour(element: XmlElement | undefined): number {
    return element?.text ? this.find('hour', element) : this.declared.hour.size;
  }

  week(): Slot[] {
    const periods = [...this.declared.hour.values()];
    return [...this.declared.day.values()].flatMap((day) =>
      periods.map((period): Slot => [day, period]),
    );
  }
}
