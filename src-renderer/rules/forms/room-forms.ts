import { count, lessons, lessonSets, rooms, who, type Forms } from './fields';

export const ROOM_FORMS = {
  rooms: {
    title: 'Allowed or preferred rooms',
    example: 'Chemistry is taught in a laboratory.',
    unit: 'lesson in another room',
    startsAs: 'must',
    fields: { lessons: lessons('match'), roomIds: rooms('Rooms') },
  },
  homeRoom: {
    title: 'Home room',
    example: 'A class or teacher stays in one room.',
    unit: 'lesson away from home',
    startsAs: 'wish',
    fields: { who: who('list', 'groups', 'teachers'), roomIds: rooms('Home rooms') },
  },
  ordinaryRooms: {
    title: 'Ordinary classrooms',
    example: 'Lessons with no room of their own take one of these.',
    unit: 'lesson without such a room',
    startsAs: 'must',
    fields: { lessons: lessons('match'), roomIds: rooms('Ordinary rooms') },
  },
  capacity: {
    title: 'Enough seats',
    example: 'A room seats everyone in the lesson.',
    unit: 'student without a seat, in each lesson',
    startsAs: 'must',
    fields: { lessons: lessons('match') },
  },
  departmentRooms: {
    title: 'Department’s own rooms',
    example: 'Languages stay in the languages corridor.',
    unit: 'lesson outside its department',
    startsAs: 'wish',
    fields: { lessons: lessons('match') },
  },
  fewRooms: {
    title: 'Few different rooms',
    example: 'A course always meets in the same room.',
    unit: 'room over the limit',
    startsAs: 'wish',
    fields: { ...lessonSets('eachCourse'), limit: count('Most rooms', 1, 1) },
  },
  sameRoomInARow: {
    title: 'Same room when back to back',
    example: 'No move between two lessons of one course.',
    unit: 'change of room',
    startsAs: 'wish',
    fields: lessonSets('eachCourse'),
  },
} satisfies Partial<Forms>;
