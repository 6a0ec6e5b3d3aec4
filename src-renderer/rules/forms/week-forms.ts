import {
  BOUND,
  choice,
  count,
  flag,
  optionalPeriods,
  optionalTag,
  slots,
  tag,
  who,
  type Forms,
} from './fields';

const TEACHERS = who('everyone', 'teachers', 'groups');
const GROUPS = who('everyone', 'groups', 'teachers');
const PER = choice('Counted', { day: 'Each day', week: 'Over the week' });
const ONLY_TAGGED = optionalTag('Count only lessons tagged');

export const WEEK_FORMS = {
  unavailable: {
    title: 'Unavailable times',
    example: 'A teacher, group or room is away on Friday afternoon.',
    unit: 'period taught at one of these times',
    startsAs: 'must',
    fields: {
      who: who('list', 'teachers', 'groups', 'rooms'),
      slots: slots('Unavailable times', { forbids: true }),
    },
  },
  daysPerWeek: {
    title: 'Days a week',
    example: 'A part-time teacher comes in on three days.',
    unit: 'day too many or too few',
    startsAs: 'must',
    fields: {
      who: who('list', 'teachers', 'groups'),
      bound: BOUND,
      limit: count('Days', 3),
      within: optionalPeriods('Count only days with a lesson in certain periods'),
    },
  },
  maxPerDay: {
    title: 'Most periods a day',
    example: 'Nobody teaches more than six periods a day.',
    unit: 'day over the limit',
    startsAs: 'must',
    fields: { who: TEACHERS, limit: count('Most periods', 6), tag: ONLY_TAGGED },
  },
  minPerDay: {
    title: 'Fewest periods a day',
    example: 'Nobody comes in for just one period.',
    unit: 'period that a day is short',
    startsAs: 'wish',
    fields: {
      who: TEACHERS,
      limit: count('Fewest periods', 2),
      allowEmptyDays: flag('A day may be free of lessons', true),
    },
  },
  maxPerWeek: {
    title: 'Most periods a week',
    example: 'A contract allows 22 periods a week.',
    unit: 'period over the limit',
    startsAs: 'must',
    fields: { who: TEACHERS, limit: count('Most periods', 22) },
  },
  maxInARow: {
    title: 'Most periods in a row',
    example: 'Teachers get a pause after four periods.',
    unit: 'run that is too long',
    startsAs: 'wish',
    fields: { who: TEACHERS, limit: count('Most periods', 4, 1), tag: ONLY_TAGGED },
  },
  gaps: {
    title: 'Few gaps',
    example: 'No free periods between a class’s lessons.',
    unit: 'gap over the limit',
    startsAs: 'wish',
    fields: { who: GROUPS, limit: count('Most gaps', 0), per: PER },
  },
  earlyStart: {
    title: 'Early start',
    example: 'Classes begin in the first period.',
    unit: 'period of lateness that is not allowed',
    startsAs: 'wish',
    fields: { who: GROUPS, lateDays: count('Days that may start one period late', 0) },
  },
  span: {
    title: 'Length of the day',
    example: 'At most seven periods from first lesson to last.',
    unit: 'period over the limit',
    startsAs: 'wish',
    fields: {
      who: TEACHERS,
      limit: count('Most periods', 7, 1),
      oneLongerDay: flag('One day a week may be a period longer'),
    },
  },
  rest: {
    title: 'Rest between days',
    example: 'No early start after a late finish.',
    unit: 'period of rest that is missing',
    startsAs: 'wish',
    fields: {
      who: TEACHERS,
      limit: count('Fewest free periods', 2),
      circular: flag('Also from the last day of the week to the first'),
    },
  },
  isolated: {
    title: 'No single periods',
    example: 'Each lesson has another next to it.',
    unit: 'period on its own',
    startsAs: 'wish',
    fields: { who: TEACHERS },
  },
  evenDays: {
    title: 'Days of even length',
    example: 'No long Monday and short Friday.',
    unit: 'period that a day is too long or too short',
    startsAs: 'wish',
    fields: { who: GROUPS },
  },
  tagGap: {
    title: 'Pause between tagged lessons',
    example: 'No written test straight after sport.',
    unit: 'pair of lessons that is too close',
    startsAs: 'wish',
    fields: {
      who: GROUPS,
      firstTag: tag('After a lesson tagged'),
      secondTag: tag('Before a lesson tagged'),
      limit: count('Fewest periods between', 1),
    },
  },
  buildingChanges: {
    title: 'Few changes of building',
    example: 'One walk between sites a day.',
    unit: 'change over the limit',
    startsAs: 'wish',
    fields: { who: TEACHERS, limit: count('Most changes', 1), per: PER },
  },
  buildingGap: {
    title: 'Time to change building',
    example: 'A free period to reach the other site.',
    unit: 'change with too little time',
    startsAs: 'must',
    fields: { who: TEACHERS, limit: count('Fewest periods between', 1) },
  },
} satisfies Partial<Forms>;
