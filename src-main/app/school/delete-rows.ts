import { byId, type Id } from '@shared/model/basics';
import type { Group, School } from '@shared/model/school';
import { findUnits } from '@shared/model/units';
import type { GridName } from '@shared/tables/grids';
import { partsOf } from '../../formats/spreadsheet/build/people';
import type { Project } from '../../store/project';
import { checkRowsExist } from './grid-rows';
import { reshapeWeek, sameShape } from './reshape-week';
import { settle } from './settle';

const others = <Item extends { id: Id }>(items: Item[], gone: Set<Id>): Item[] =>
  items.filter(({ id }) => !gone.has(id));
const less = (ids: Id[], gone: Set<Id>): Id[] => ids.filter((id) => !gone.has(id));

function withoutTeachers(school: School, gone: Set<Id>): School {
  const courses = school.courses.map((course) => {
    const losesChoice =
      course.autoTeacher === 'chosen' && course.teacherIds.slice(-1).some((id) => gone.has(id));
    const autoTeacher = losesChoice ? 'wanted' : course.autoTeacher;
    return { ...course, teacherIds: less(course.teacherIds, gone), autoTeacher };
  });
  return { ...school, teachers: others(school.teachers, gone), courses };
}

function withoutGroups(school: School, gone: Set<Id>): School {
  const [known, parts] = [byId(school.groups), partsOf(school.groups)];
  /** A part left with no parent takes that one's place, so that it still clashes with its year. */
  function adopted(group: Group): Group {
    const parentIds = less(group.parentIds, gone);
    const parent = known.get(group.parentIds[0]);
    if (parentIds.length > 0 || !parent) return { ...group, parentIds };
    const above = adopted(parent);
    const isOnlyDivision = parts
      .get(parent.id)
      ?.every(({ division }) => division === group.division);
    return {
      ...group,
      parentIds: above.parentIds,
      division: isOnlyDivision ? above.division : group.division,
    };
  }
  const leave = <Item extends { groupIds: Id[] }>(item: Item): Item => ({
    ...item,
    groupIds: less(item.groupIds, gone),
  });
  const result = {
    ...school,
    groups: others(school.groups, gone).map(adopted),
    students: school.students.map(leave),
    courses: school.courses.map(leave),
  };
  // Throws if the divisions now combine in too many ways.
  findUnits(result);
  return result;
}

/** A combined room goes with the last of its real rooms. */
function withoutRooms(school: School, gone: Set<Id>): School {
  const rooms = others(school.rooms, gone).flatMap((room) => {
    const parts = room.parts.map((part) => less(part, gone)).filter((part) => part.length > 0);
    return room.parts.length > 0 && parts.length === 0 ? [] : [{ ...room, parts }];
  });
  return { ...school, rooms };
}

function withoutCourses(school: School, gone: Set<Id>): School {
  const students = school.students.map((student) => ({
    ...student,
    courseIds: less(student.courseIds, gone),
  }));
  return { ...school, courses: others(school.courses, gone), students };
}

const REMOVERS = {
  Courses: withoutCourses,
  Teachers: withoutTeachers,
  Groups: withoutGroups,
  Rooms: withoutRooms,
  Enrolments: (school: School, gone: Set<Id>): School => ({
    ...school,
    students: others(school.students, gone),
  }),
};

export function deleteRows(project: Project, grid: GridName, ids: Id[]): Project {
  const { school } = project;
  checkRowsExist(school, grid, ids);
  const gone = new Set(ids);
  if (grid !== 'Week' && grid !== 'Days') return settle(project, REMOVERS[grid](school, gone));
  const part = grid === 'Week' ? 'periods' : 'days';
  const shape = { ...sameShape(school.week), [part]: less([...school.week[part].keys()], gone) };
  return settle(project, reshapeWeek(school, shape), shape);
}
