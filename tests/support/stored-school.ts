import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newProject } from '@main/store/project';
import { projectBytes } from '@main/store/project-file';
import { schoolSchema, type School } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';
import { plainWeek } from '@shared/model/week';
import { RuleList } from '@shared/rules/rule-list';
import { temporaryFolder } from './temporary-folder';

export const [LAB_1, LAB_2, BOTH_LABS] = [1, 2, 3];

/**
 * Two days of four periods. Lessons: 1 and 2 Maths (7A, AB); 3 Science (7A, CD), a double in a lab;
 * 4 Science (7B, EF) in a lab; 5 Fair (7C) in both labs at once.
 */
export function storedSchool(): School {
  const rules = new RuleList();
  rules.must({
    kind: 'rooms',
    lessons: { by: 'match', subject: 'Science' },
    roomIds: [LAB_1, LAB_2],
  });
  rules.must({ kind: 'rooms', lessons: { by: 'lessons', ids: [5] }, roomIds: [BOTH_LABS] });
  const named = (...names: string[]) => names.map((name, at) => ({ id: at + 1, name }));
  const single = (id: number) => ({ id, length: 1 });
  return schoolSchema.parse({
    name: 'Hillside',
    week: plainWeek(2, 4),
    teachers: named('AB', 'CD', 'EF'),
    groups: named('7A', '7B', '7C'),
    students: [],
    rooms: [
      ...named('Lab 1', 'Lab 2'),
      { id: BOTH_LABS, name: 'Both labs', parts: [[LAB_1, LAB_2], [LAB_1]] },
    ],
    courses: [
      { id: 1, subject: 'Maths', groupIds: [1], teacherIds: [1], lessons: [single(1), single(2)] },
      {
        id: 2,
        subject: 'Science',
        groupIds: [1],
        teacherIds: [2],
        lessons: [{ id: 3, length: 2 }],
      },
      { id: 3, subject: 'Science', groupIds: [2], teacherIds: [3], lessons: [single(4)] },
      { id: 4, subject: 'Fair', groupIds: [3], lessons: [single(5)] },
    ],
    rules: rules.rules,
    unsupported: [],
  });
}

/** Answers with the path of a new project file, alone in a temporary folder. */
export function storeSchool(school = storedSchool(), placements: Placements = {}) {
  const path = join(temporaryFolder(), 'school.chalk');
  writeFileSync(path, projectBytes(newProject(school, placements)));
  return path;
}
