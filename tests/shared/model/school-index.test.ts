import { describe, expect, it } from 'vitest';
import { ALL_LESSONS, everyone, only, type LessonSelection } from '@shared/model/selection';
import { TinySchool } from '../../support/tiny-school';

const year7 = () =>
  new TinySchool()
    .divide('Year 7', ['7A', '7B'])
    .course('Maths/7A/AB', ['Mon 1', 'Tue 1-2'])
    .course('Maths/7B/CD', ['Mon 1'])
    .course('PE/Year 7/AB+CD', ['Wed 1'], { tags: ['sport'] });
const ids = (items: { id: number }[]) => items.map(({ id }) => id);
const names = (items: { name: string }[]) => items.map(({ name }) => name);

describe('SchoolIndex', () => {
  it('leaves out an inactive lesson, and keeps the numbers of the others', () => {
    const given = year7();
    given.school.courses[0].lessons[0].active = false;
    expect(given.index.lessonsOf(1)).toMatchObject([{ id: 2, nth: 2, length: 2 }]);
  });

  it('knows who attends: teachers, the parts of the groups, and enrolled students', () => {
    const given = year7();
    given.student('S1', [], [3]);
    given.student('S2', ['7A'], [3]);
    expect(names(given.index.lessonsOf(3)[0].people)).toEqual(['AB', 'CD', '7A', '7B', 'S2', 'S1']);
    expect(names(given.index.lessonsOf(2)[0].people)).toEqual(['CD', '7B']);
  });

  it('takes a size from the course, else the larger of its enrolments and its groups', () => {
    const given = new TinySchool().course('Art/7A+7B', ['Mon 1']);
    const size = () => given.index.lessonsOf(1)[0].size;
    expect(size()).toBe(0);
    given.group('7A', { students: 20 });
    given.group('7B', { students: 22 });
    expect(size()).toBe(42);
    given.student('S1', [], [1]);
    expect(size()).toBe(42);
    for (const group of ['7A', '7B']) given.group(group, { students: 0 });
    expect(size()).toBe(1);
    given.school.courses[0].students = 15;
    expect(size()).toBe(15);
  });

  it('selects people by a list, or everyone except a list', () => {
    const { index } = year7();
    expect(names(index.selectPeople(everyone('teachers')))).toEqual(['AB', 'CD']);
    expect(names(index.selectPeople(only('groups', 1, 2)))).toEqual(['7A', '7B']);
    expect(names(index.selectPeople({ of: 'groups', except: true, ids: [2] }))).toEqual(['7B']);
  });

  it.each<[LessonSelection, number[]]>([
    [{ by: 'lessons', ids: [3, 1, 3, 99] }, [3, 1]],
    [{ by: 'courses', ids: [1, 3] }, [1, 2, 4]],
    [{ by: 'match', groupId: 3 }, [3, 4]],
    [{ by: 'match', groupId: 1 }, [1, 2, 3, 4]],
    [{ by: 'match', subject: 'Maths', teacherId: 1 }, [1, 2]],
    [{ by: 'match', tag: 'sport' }, [4]],
    [{ by: 'match', length: 2 }, [2]],
    [{ by: 'match', nth: 1, exceptCourseIds: [2] }, [1, 4]],
  ])('selects the lessons of %j', (selection, expected) => {
    expect(ids(year7().index.selectLessons(selection))).toEqual(expected);
  });

  it('makes one set of a selection, or one of each course', () => {
    const sets = (perCourse: boolean) =>
      year7().index.selectSets({ lessons: ALL_LESSONS, perCourse }).map(ids);
    expect(sets(false)).toEqual([[1, 2, 3, 4]]);
    expect(sets(true)).toEqual([[1, 2], [3], [4]]);
  });

  it('closes breaks to all, and time away only to whom a must names', () => {
    const given = year7().pause(4);
    given.rules.must({
      kind: 'unavailable',
      who: only('teachers', 1),
      slots: [given.slot('Mon 1')],
    });
    given.rules.wish(1, {
      kind: 'unavailable',
      who: only('teachers', 2),
      slots: [given.slot('Mon 1')],
    });
    const { index } = given;
    expect(index.openPeriods(index.people[0], 0)).toEqual([1, 2, 4, 5]);
    expect(index.openPeriods(index.people[1], 0)).toEqual([0, 1, 2, 4, 5]);
  });

  it('ignores slots outside the week', () => {
    expect(
      year7().index.slotSet([
        [1, 2],
        [0, 6],
        [5, 0],
      ]),
    ).toEqual(new Set([8]));
  });
});
