import { BOUND, choice, count, flag, lessons, lessonSets, slots, type Forms } from './fields';

export const LESSON_FORMS = {
  times: {
    title: 'Allowed times',
    example: 'Maths is taught in the morning.',
    unit: 'period, or start, at another time',
    startsAs: 'wish',
    fields: {
      lessons: lessons('match'),
      applies: choice('What lies in these times', {
        eachPeriod: 'The whole lesson',
        start: 'Its start',
      }),
      slots: slots('Allowed times'),
    },
  },
  spread: {
    title: 'Spread over the week',
    example: 'A course’s lessons fall on different days.',
    unit: 'day by which two lessons are too close',
    startsAs: 'wish',
    fields: {
      ...lessonSets('eachCourse'),
      minDays: count('Fewest days apart', 1, 1),
      sameDay: choice('If a wish is missed, one day may hold', {
        any: 'Any number of them',
        two: 'Two at most',
        twoAdjacent: 'Two at most, in a row',
      }),
    },
  },
  withinDays: {
    title: 'Within a few days',
    example: 'The practical is within two days of the theory.',
    unit: 'day by which two lessons are too far apart',
    startsAs: 'wish',
    fields: { ...lessonSets('chosen'), maxDays: count('Most days apart', 2) },
  },
  daysCovered: {
    title: 'On enough days',
    example: 'English is taught on at least four days.',
    unit: 'day too few',
    startsAs: 'wish',
    fields: { ...lessonSets('chosen'), minDays: count('Fewest days', 2) },
  },
  gapBetween: {
    title: 'Pause between lessons',
    example: 'French and German are never back to back.',
    unit: 'period by which two lessons are too close',
    startsAs: 'wish',
    fields: { ...lessonSets('chosen'), limit: count('Fewest periods between', 1) },
  },
  together: {
    title: 'Same time, day or period',
    example: 'A year’s options run side by side.',
    unit: 'pair of lessons that differs',
    startsAs: 'must',
    fields: {
      lessons: lessons('lessons'),
      perCourse: lessonSets('chosen').perCourse,
      same: choice('They share', {
        start: 'The day and the period',
        day: 'The day',
        period: 'The period, on any day',
      }),
    },
  },
  apart: {
    title: 'Never at the same time',
    example: 'Two courses share one set of laptops.',
    unit: 'period that two lessons share',
    startsAs: 'must',
    fields: lessonSets('chosen'),
  },
  order: {
    title: 'One before another',
    example: 'The lecture comes before the seminar.',
    unit: 'pair of lessons out of order',
    startsAs: 'must',
    fields: {
      first: lessons('lessons', 'The earlier lessons'),
      relation: choice('They come', {
        before: 'Earlier in the week',
        beforeIfSameDay: 'Earlier, when on the same day',
        rightBefore: 'Right before',
      }),
      second: lessons('lessons', 'The later lessons'),
    },
  },
  adjacent: {
    title: 'Back to back',
    example: 'Two lessons follow each other, in any order.',
    unit: 'set of lessons that is not one run',
    startsAs: 'must',
    fields: { lessons: lessons('lessons'), perCourse: lessonSets('chosen').perCourse },
  },
  lastInDay: {
    title: 'Last in the day',
    example: 'Students go home after games.',
    unit: 'lesson that another follows',
    startsAs: 'wish',
    fields: { lessons: lessons('courses') },
  },
  slotsUsed: {
    title: 'Few of certain times',
    example: 'Maths takes the last period once a week at most.',
    unit: 'time used over the limit',
    startsAs: 'wish',
    fields: {
      ...lessonSets('eachCourse'),
      limit: count('Most of these times used', 1),
      slots: slots('Times'),
    },
  },
  atOnce: {
    title: 'How many at once',
    example: 'At most two PE lessons run together.',
    unit: 'lesson too many or too few at one time',
    startsAs: 'must',
    fields: {
      lessons: lessons('match'),
      bound: BOUND,
      limit: count('Lessons at once', 2),
      allowEmptySlots: flag('With “at least”, a time may also have none of them'),
      slots: slots('Times'),
    },
  },
} satisfies Partial<Forms>;
