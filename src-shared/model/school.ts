import { z } from 'zod';
import { ruleSchema } from '../rules/catalogue';
import { countSchema, idSchema } from './basics';
import { LIMITS } from './limits';
import { plainWeek, weekSchema, type Week } from './week';

const named = { id: idSchema, name: z.string().min(1) };

export const teacherSchema = z.object({
  ...named,
  /** Subjects. An empty list puts no limit on what the teacher may be given by name. */
  canTeach: z.array(z.string()).default([]),
  department: z.string().default(''),
});
export type Teacher = z.infer<typeof teacherSchema>;

export const groupSchema = z.object({
  ...named,
  students: countSchema.nullable().default(null),
  /** The groups that this one is part of. */
  parentIds: z.array(idSchema).default([]),
  /** Parts of one division share no students; parts of different divisions overlap. */
  division: z.string().default(''),
});
export type Group = z.infer<typeof groupSchema>;

export const studentSchema = z.object({
  ...named,
  groupIds: z.array(idSchema).default([]),
  /** Enrolments, on top of the courses of the student's groups. */
  courseIds: z.array(idSchema).default([]),
});
export type Student = z.infer<typeof studentSchema>;

export const roomSchema = z.object({
  ...named,
  capacity: countSchema.nullable().default(null),
  type: z.string().default(''),
  department: z.string().default(''),
  building: z.string().default(''),
  /** Not empty for a combined room: a lesson in it takes one real room from each list. */
  parts: z.array(z.array(idSchema)).default([]),
});
export type Room = z.infer<typeof roomSchema>;

const lessonSchema = z.object({
  /** Unique across all courses. */
  id: idSchema,
  length: z.number().int().min(1).max(LIMITS.periods),
  active: z.boolean().default(true),
});
export type Lesson = z.infer<typeof lessonSchema>;

export const courseSchema = z.object({
  id: idSchema,
  subject: z.string().min(1),
  code: z.string().default(''),
  groupIds: z.array(idSchema).default([]),
  teacherIds: z.array(idSchema).default([]),
  /** The user wrote `?`: the last of `teacherIds`, if chosen yet, is the program's choice. */
  autoTeacher: z.enum(['no', 'wanted', 'chosen']).default('no'),
  /** When null, the size comes from the groups and the enrolments. */
  students: countSchema.nullable().default(null),
  tags: z.array(z.string()).default([]),
  department: z.string().default(''),
  /** The user's own block; empty lets the program find one. */
  block: z.string().default(''),
  lessons: z.array(lessonSchema),
});
export type Course = z.infer<typeof courseSchema>;

export const schoolSchema = z.object({
  name: z.string(),
  week: weekSchema,
  teachers: z.array(teacherSchema),
  groups: z.array(groupSchema),
  students: z.array(studentSchema),
  rooms: z.array(roomSchema),
  courses: z.array(courseSchema),
  rules: z.array(ruleSchema),
  /** What the imported file demanded and no rule expresses. While any remains, nothing is valid. */
  unsupported: z.array(z.object({ type: z.string(), count: countSchema })),
});
export type School = z.infer<typeof schoolSchema>;

export function emptySchool(name = '', week: Week = plainWeek(5, 8)): School {
  const people = { teachers: [], groups: [], students: [] };
  return { name, week, ...people, rooms: [], courses: [], rules: [], unsupported: [] };
}

export function canTeach(teacher: Teacher, subject: string): boolean {
  return teacher.canTeach.length === 0 || teacher.canTeach.includes(subject);
}
