import { nextId, type Id } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { Course, School } from '@shared/model/school';
import { Spellings, type Register } from '@shared/tables/names';
import { wordsOf, type WordKind } from '@shared/tables/words';
import { Draft } from '../../formats/spreadsheet/build/draft';
import type { Report } from '../../formats/spreadsheet/sheet';

function copyInto<Item extends { id: Id; name: string }>(
  register: Register<Item>,
  items: Item[],
): void {
  for (const item of items) register.listedAt.set(register.add({ ...item }), 'the school');
}

/**
 * The importer's draft, filled with a school that exists, so that a cell is read alike in a file and
 * in a grid. Its records are shallow copies: set their fields, and never change a list in place.
 */
export class SchoolDraft extends Draft {
  readonly allCourses: Map<Id, Course>;
  allRules: School['rules'];
  private nextRuleId: Id;
  private readonly spellings = new Map<WordKind, Spellings>();

  constructor(
    readonly before: School,
    report: Report,
  ) {
    super(report);
    copyInto(this.teachers, before.teachers);
    copyInto(this.groups, before.groups);
    copyInto(this.rooms, before.rooms);
    copyInto(this.students, before.students);
    this.allCourses = new Map(before.courses.map((course) => [course.id, { ...course }]));
    this.allRules = before.rules;
    this.nextRuleId = nextId(before.rules);
  }

  get school(): School {
    return {
      ...this.before,
      teachers: this.teachers.items,
      groups: this.groups.items,
      rooms: this.rooms.items,
      students: this.students.items,
      courses: [...this.allCourses.values()],
      rules: this.allRules,
    };
  }

  newRuleId(): Id {
    return this.nextRuleId++;
  }

  /** The school's spellings of a kind of word, so that `maths` is typed and `Maths` is meant. */
  words(kind: WordKind): Spellings {
    return remember(this.spellings, kind, () => {
      const words = new Spellings();
      for (const word of wordsOf(this.before, kind)) words.of(word);
      return words;
    });
  }
}
