import type { ColumnOf, TableName } from '@shared/tables/columns';

type Sample<Name extends TableName> = Partial<Record<ColumnOf<Name>, string | number>>;

const UNAVAILABLE = 'Whole days, or a day and its periods: Mon; Thu 1-3; Fri 1,5';

export const GUIDE_STEPS = [
  'Replace the sample rows, which are invented, with those of your school. Then import this workbook into Chalkline.',
  'Only Courses is needed. Delete the rows of any other sheet that you do not use.',
  'Columns with a dark heading are needed; the others may stay empty.',
  'To put several names in one cell, join them with +, as in 7A + 7B.',
];

export const COLUMN_HELP: { [Name in TableName]: Record<ColumnOf<Name>, string> } = {
  Courses: {
    Subject:
      'What is taught. Each row is one subject for one group, or for groups taught together.',
    Groups: 'Who attends. Leave it empty if the students are in Enrolments.',
    Teachers: 'One teacher or several. Write ? to have Chalkline choose one.',
    Periods: 'Periods a week.',
    Code: 'Your own short name for the course, to use in Same time as and Enrolments.',
    Split: 'Lesson lengths: 2+1+1 is a double and two singles. Empty means all singles.',
    Students: 'How many attend, if that is not the size of the groups.',
    Room: 'Where it must be held: a room, several to choose from, or a type of room.',
    'Preferred room': 'Where it should be held if possible.',
    Department: 'The course is held in the rooms of this department if possible.',
    Tags: 'Your own labels, such as Practical.',
    Block: 'Usually empty. Courses with the same block share no teacher and no student.',
    'Same time as':
      'For options: the code or subject of a course that runs alongside, or a label such as Option A on each of them.',
  },
  Teachers: {
    Teacher: 'The name, as Courses has it.',
    Unavailable: UNAVAILABLE,
    'Can teach': 'Subjects. Empty means any.',
    'Max per day': 'The most periods in a day.',
    'Max per week': 'The most periods in a week.',
    Department: 'The department that the teacher belongs to.',
  },
  Groups: {
    Group: 'A year, a class or a set.',
    Students: 'How many are in it.',
    'Part of': 'The larger group that it belongs to.',
    Division:
      'How the larger group is split, such as Class or Language. Parts of one division share no students.',
    'Home room': 'Where its lessons should be held if possible.',
    Unavailable: UNAVAILABLE,
  },
  Rooms: {
    Room: 'Its name. List every room, or only the specialist ones.',
    Capacity: 'How many students it seats.',
    Type: 'Such as Classroom or Lab. A course can ask for a type.',
    Department: 'The department whose courses it is meant for.',
    Building: 'Where it is.',
    Unavailable: UNAVAILABLE,
  },
  Enrolments: {
    Student: 'A name or number that no other student has.',
    Course: 'The code or subject of a course that the student has chosen.',
    Group: 'The groups that the student is in, whose lessons the student also attends.',
  },
  Week: {
    Period: 'Its number or name. List the periods and breaks of a day in order.',
    Start: 'Such as 08:40.',
    End: 'Such as 13:25.',
    Break: 'The name of the break, if no lessons are held in it.',
    Days: 'The days that have this period, such as Mon-Thu. Empty means every day.',
  },
};

export const SAMPLES: { [Name in TableName]: Sample<Name>[] } = {
  Courses: [
    { Subject: 'Maths', Groups: '7A', Teachers: 'Ms Adler', Periods: 5 },
    { Subject: 'Maths', Groups: '7B', Teachers: '?', Periods: 5 },
    {
      Subject: 'Science',
      Groups: '7A',
      Teachers: 'Mr Boateng',
      Periods: 4,
      Split: '2+1+1',
      Room: 'Lab',
      Department: 'Science',
      Tags: 'Practical',
    },
    {
      Subject: 'Science',
      Groups: '7B',
      Teachers: 'Mr Boateng',
      Periods: 4,
      Split: '2+1+1',
      Room: 'Lab',
      Department: 'Science',
      Tags: 'Practical',
    },
    {
      Subject: 'Sport',
      Groups: '7A + 7B',
      Teachers: 'Mr Costa',
      Periods: 2,
      Split: '2',
      Room: 'Gym',
    },
    { Subject: 'French', Groups: '7 French', Teachers: 'Mrs Duval', Periods: 3, Code: 'FR7' },
    {
      Subject: 'Spanish',
      Groups: '7 Spanish',
      Teachers: 'Mr Costa',
      Periods: 3,
      'Same time as': 'FR7',
    },
    { Subject: 'Chess', Teachers: 'Ms Adler', Periods: 1, 'Preferred room': 'Room 1' },
  ],
  Teachers: [
    { Teacher: 'Ms Adler', 'Can teach': 'Maths + Chess', 'Max per day': 5, 'Max per week': 24 },
    { Teacher: 'Mr Boateng', 'Can teach': 'Science + Maths', Department: 'Science' },
    { Teacher: 'Mr Costa', Unavailable: 'Wed 5-6', 'Can teach': 'Sport + Spanish' },
    { Teacher: 'Mrs Duval', Unavailable: 'Mon; Thu 1-3', 'Can teach': 'French' },
  ],
  Groups: [
    { Group: 'Year 7', Students: 54 },
    { Group: '7A', Students: 28, 'Part of': 'Year 7', Division: 'Class', 'Home room': 'Room 1' },
    { Group: '7B', Students: 26, 'Part of': 'Year 7', Division: 'Class', 'Home room': 'Room 2' },
    { Group: '7 French', Students: 29, 'Part of': 'Year 7', Division: 'Language' },
    { Group: '7 Spanish', Students: 25, 'Part of': 'Year 7', Division: 'Language' },
  ],
  Rooms: [
    { Room: 'Room 1', Capacity: 30, Type: 'Classroom', Building: 'Main' },
    { Room: 'Room 2', Capacity: 30, Type: 'Classroom', Building: 'Main' },
    { Room: 'Lab 1', Capacity: 30, Type: 'Lab', Department: 'Science', Building: 'Main' },
    { Room: 'Gym', Capacity: 60, Building: 'Sports centre', Unavailable: 'Mon 1' },
  ],
  Enrolments: [
    { Student: 'Student 1', Course: 'Chess', Group: '7A + 7 French' },
    { Student: 'Student 2', Course: 'Chess', Group: '7B + 7 Spanish' },
  ],
  Week: [
    { Period: '1', Start: '08:40', End: '09:30' },
    { Period: '2', Start: '09:35', End: '10:25' },
    { Period: 'Break', Start: '10:25', End: '10:45', Break: 'Morning break' },
    { Period: '3', Start: '10:45', End: '11:35' },
    { Period: '4', Start: '11:40', End: '12:30' },
    { Period: 'Lunch', Start: '12:30', End: '13:25', Break: 'Lunch' },
    { Period: '5', Start: '13:25', End: '14:15' },
    { Period: '6', Start: '14:20', End: '15:10', Days: 'Mon-Thu' },
  ],
};
