import type { Id } from '@shared/model/basics';
import type { Course, Lesson } from '@shared/model/school';
import { sum } from '@shared/rules/rule-kind';
import { UNLIMITED_SEATS } from './constants';
import type { Target } from './target';
import { branch, countedLeaves, leaf, xmlSafe } from './xml';

export function namedItems(tag: string, names: Iterable<string>): string[] {
  return [...names].flatMap((name) => branch(tag, [leaf('Name', name)]));
}

export function weekLines({ days, hours }: Target): string[] {
  return Object.entries({ Day: days, Hour: hours }).flatMap(([tag, names]) =>
    branch(`${tag}s_List`, [leaf(`Number_of_${tag}s`, names.length), ...namedItems(tag, names)]),
  );
}

export function teacherLines(target: Target): string[] {
  const teachers = target.index.school.teachers.flatMap(({ id, canTeach }) => {
    const subjects = [...new Set(canTeach)].map(target.subject);
    return branch('Teacher', [
      leaf('Name', target.name('teachers', id)),
      ...branch(
        'Qualified_Subjects',
        subjects.map((subject) => leaf('Qualified_Subject', subject)),
      ),
    ]);
  });
  return branch('Teachers_List', teachers);
}

export function roomLines(target: Target): string[] {
  const { rooms } = target.index.school;
  const buildings = new Set(rooms.map(({ building }) => xmlSafe(building)).filter(Boolean));
  const setLines = (ids: Id[]): string[] => {
    const names = ids.map((id) => target.name('rooms', id));
    return branch('Set_of_Real_Rooms', countedLeaves('Number_of_Real_Rooms', 'Real_Room', names));
  };
  const lines = rooms.flatMap(({ id, building, capacity, parts }) =>
    branch('Room', [
      leaf('Name', target.name('rooms', id)),
      leaf('Building', building),
      leaf('Capacity', capacity ?? UNLIMITED_SEATS),
      leaf('Virtual', parts.length > 0),
      ...(parts.length > 0 ? [leaf('Number_of_Sets_of_Real_Rooms', parts.length)] : []),
      ...parts.flatMap(setLines),
    ]),
  );
  return [
    ...branch('Buildings_List', namedItems('Building', buildings)),
    ...branch('Rooms_List', lines),
  ];
}

/** The ids of an activity group run on from its first, and a group id of 0 means none. */
function activityGroups({ lessons }: Course): Lesson[][] {
  const groups: Lesson[][] = [];
  lessons.forEach((lesson, at) => {
    if (lesson.id > 1 && lessons[at - 1]?.id === lesson.id - 1) groups.at(-1)?.push(lesson);
    else groups.push([lesson]);
  });
  return groups;
}

export function activityLines(target: Target): string[] {
  const lines = target.index.school.courses.flatMap((course) => {
    const taught = [
      ...course.teacherIds.map((id) => leaf('Teacher', target.name('teachers', id))),
      leaf('Subject', target.subject(course.subject)),
      ...[...new Set(course.tags)].map((tag) => leaf('Activity_Tag', target.tag(tag))),
      ...target.students.attending(course).map((id) => leaf('Students', target.name('groups', id))),
    ];
    const stated = course.students ?? (target.students.enrolledIn(course.id).length || null);
    return activityGroups(course).flatMap((group) =>
      group.flatMap(({ id, length, active }) => {
        const size = target.uncounted.has(id) ? 0 : stated;
        return branch('Activity', [
          ...taught,
          leaf('Duration', length),
          leaf('Total_Duration', sum(group.map((lesson) => lesson.length))),
          leaf('Id', id),
          leaf('Activity_Group_Id', group.length > 1 ? group[0].id : 0),
          ...(size === null ? [] : [leaf('Number_Of_Students', size)]),
          leaf('Active', active),
        ]);
      }),
    );
  });
  return branch('Activities_List', lines);
}
