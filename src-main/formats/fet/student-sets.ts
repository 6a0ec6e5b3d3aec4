import { nextId, type Id } from '@shared/model/basics';
import type { Course, Group } from '@shared/model/school';
import type { Person, SchoolIndex } from '@shared/model/school-index';
import type { Who } from '@shared/model/selection';
import { uniqueNames } from './unique-names';
import { branch, leaf } from './xml';

/**
 * The school's groups and units as FET's three levels. A group at the top is a year; every group
 * below it, however deep, is a group of that year; and units are subgroups. So two lessons share a
 * subgroup exactly when they share a unit.
 */
export class StudentSets {
  /** By group id, and by an id made up for each unit that is not a group itself. */
  readonly names = new Map<Id, string>();
  private readonly unitIds = new Map<Person, Id>();
  private readonly enrolled = new Map<Id, Person[]>();
  private readonly unique = uniqueNames();

  constructor(private readonly index: SchoolIndex) {
    const { groups, students } = index.school;
    for (const { id, name } of groups) this.names.set(id, this.unique(name));
    const coursesOf = new Map(students.map(({ id, courseIds }) => [id, courseIds]));
    let freeId = nextId(groups);
    for (const unit of index.people.filter(({ teacherId }) => teacherId === null)) {
      const [smallest] = unit.groupIds;
      const isGroup =
        unit.studentId === null &&
        index.unitsOf(smallest).length === 1 &&
        index.groups.get(smallest)?.name === unit.name;
      if (!isGroup) this.names.set(freeId, this.unique(unit.name));
      this.unitIds.set(unit, isGroup ? smallest : freeId++);
      for (const courseId of new Set(unit.studentId === null ? [] : coursesOf.get(unit.studentId)))
        this.enrolled.set(courseId, [...this.enrolledIn(courseId), unit]);
    }
  }

  enrolledIn(courseId: Id): Person[] {
    return this.enrolled.get(courseId) ?? [];
  }

  /** Its groups, and each enrolled student who is in none of them. */
  attending({ id, groupIds }: Course): Id[] {
    const guests = this.enrolledIn(id).filter(
      (unit) => !groupIds.some((groupId) => unit.groupIds.has(groupId)),
    );
    return [...groupIds, ...guests.map((unit) => this.idOf(unit))];
  }

  /** Sets that hold each of these units once, and whole groups where that is possible. */
  cover(who: Who): Id[] {
    const left = new Set(this.index.selectPeople(who));
    const ids: Id[] = [];
    for (const id of who.except ? this.index.groups.keys() : who.ids) {
      const units = this.index.unitsOf(id);
      if (units.length === 0 || !units.every((unit) => left.has(unit))) continue;
      for (const unit of units) left.delete(unit);
      ids.push(id);
    }
    return [...ids, ...[...left].map((unit) => this.idOf(unit))];
  }

  idOf(unit: Person): Id {
    return this.unitIds.get(unit) ?? 0;
  }

  lines(): string[] {
    const { groups } = this.index.school;
    const years = groups.filter(({ parentIds }) => parentIds.length === 0);
    const yearIds = new Set(years.map(({ id }) => id));
    const parts = Map.groupBy(
      groups.flatMap((group) => group.parentIds.map((parentId) => ({ parentId, group }))),
      ({ parentId }) => parentId,
    );
    const lines = years.flatMap((year) => {
      const below = new Set([year]);
      for (const { id } of below) for (const { group } of parts.get(id) ?? []) below.add(group);
      const middle = [...below].filter(
        ({ id, parentIds }) =>
          id !== year.id && (!this.isUnit(id) || parentIds.every((parent) => yearIds.has(parent))),
      );
      return this.year(year, middle);
    });
    const ungrouped = [...this.unitIds.keys()].filter(({ groupIds }) => groupIds.size === 0);
    if (ungrouped.length === 0) return lines;
    const alone = ungrouped.flatMap((unit) => this.unit('Group', unit));
    return [...lines, ...set('Year', this.unique('Students'), ungrouped.length, alone)];
  }

  private isUnit(groupId: Id): boolean {
    return this.idOf(this.index.unitsOf(groupId)[0]) === groupId;
  }

  private year(year: Group, middle: Group[]): string[] {
    const subgroups = (units: Person[]): string[] =>
      units.flatMap((unit) => this.unit('Subgroup', unit));
    const lines = middle.flatMap(({ id, students }) => {
      const inside = this.isUnit(id) ? [] : subgroups(this.index.unitsOf(id));
      return set('Group', this.names.get(id) ?? '', students ?? 0, inside);
    });
    const covered = new Set(middle.flatMap(({ id }) => this.index.unitsOf(id)));
    const others = this.index.unitsOf(year.id).filter((unit) => !covered.has(unit));
    const rest =
      others.length === 0 || this.isUnit(year.id)
        ? []
        : set('Group', this.unique(`${year.name} (others)`), 0, subgroups(others));
    return set('Year', this.names.get(year.id) ?? '', year.students ?? 0, [...lines, ...rest]);
  }

  private unit(tag: string, unit: Person): string[] {
    const id = this.idOf(unit);
    const size = this.index.groups.get(id)?.students ?? Number(unit.studentId !== null);
    return set(tag, this.names.get(id) ?? '', size, []);
  }
}

function set(tag: string, name: string, size: number, inside: string[]): string[] {
  return branch(tag, [leaf('Name', name), leaf('Number_of_Students', size), ...inside]);
}
