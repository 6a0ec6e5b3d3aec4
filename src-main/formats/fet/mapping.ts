import type { Who } from '@shared/model/selection';
import type { RuleBody, RuleKindName } from '@shared/rules/catalogue';
import { constraintType as type, type ConstraintType, type FieldsOf } from './constraint-type';
import {
  activities,
  activityList,
  activitySet,
  activityTag,
  all,
  dayOrHour,
  fixed,
  flag,
  interval,
  least,
  matching,
  mostDays,
  one,
  oneRoom,
  roomList,
  sameDay,
  slotList,
  whole,
  type Field,
} from './fields';

type WeekKind = Extract<RuleBody, { who: unknown }>['kind'];
type Forms = <Kind extends WeekKind>(
  name: string,
  kind: Kind,
  fields: Omit<FieldsOf<Kind>, 'who'>,
) => ConstraintType[];

/** FET has a type for one teacher, all teachers, one students set and all students. */
function formsFor(subjects: Record<string, Field<Who>>): Forms {
  return (name, kind, fields) =>
    Object.entries(subjects).map(([prefix, who]) =>
      type(prefix + name, kind, { who, ...fields } as FieldsOf<typeof kind>),
    );
}

const TEACHERS = { Teacher: one('teachers', 'Teacher_Name'), Teachers: all('teachers') };
const STUDENTS = { StudentsSet: one('groups', 'Students'), Students: all('groups') };
const teachers = formsFor(TEACHERS);
const students = formsFor(STUDENTS);
const people = formsFor({ ...TEACHERS, ...STUDENTS });
/** Some types call the same field `Teacher`. */
const peopleShort = formsFor({ ...TEACHERS, Teacher: one('teachers', 'Teacher'), ...STUDENTS });
const owners = formsFor({ Teacher: one('teachers', 'Teacher'), StudentsSet: STUDENTS.StudentsSet });

const maxDays = { bound: fixed('atMost'), limit: mostDays('Max_Days_Per_Week', 1) };
const maxDaily = { limit: whole('Maximum_Hours_Daily') };
const maxRun = { limit: whole('Maximum_Hours_Continuously', 1) };
const minDaily = { limit: whole('Minimum_Hours_Daily') };
const maxSpan = { limit: whole('Max_Span', 1) };
const teachersTag = { tag: activityTag('Activity_Tag_Name') };
const studentsTag = { tag: activityTag('Activity_Tag') };
const unavailable = { slots: slotList('Not_Available_Time') };

/** FET refuses an ordered pair of one tag, and has a type of its own for it. */
const sameTagGap = peopleShort('MinGapsBetweenActivityTag', 'tagGap', {
  firstTag: studentsTag.tag,
  secondTag: { read: studentsTag.tag.read, write: () => [] },
  limit: whole('MinGaps'),
}).map((form): ConstraintType => ({
  ...form,
  write: (body, target) =>
    body.kind === 'tagGap' && body.firstTag === body.secondTag ? form.write(body, target) : null,
}));

const ABOUT_A_WEEK = [
  owners('NotAvailableTimes', 'unavailable', unavailable),
  people('MaxDaysPerWeek', 'daysPerWeek', maxDays),
  people('IntervalMaxDaysPerWeek', 'daysPerWeek', {
    within: interval,
    ...maxDays,
    limit: mostDays('Max_Days_Per_Week', 0),
  }),
  teachers('MinDaysPerWeek', 'daysPerWeek', {
    bound: fixed('atLeast'),
    limit: least('Minimum_Days_Per_Week', 1, 'days'),
  }),
  people('MaxHoursDaily', 'maxPerDay', maxDaily),
  teachers('ActivityTagMaxHoursDaily', 'maxPerDay', { ...teachersTag, ...maxDaily }),
  students('ActivityTagMaxHoursDaily', 'maxPerDay', { ...studentsTag, ...maxDaily }),
  teachers('MinHoursDaily', 'minPerDay', {
    ...minDaily,
    allowEmptyDays: flag('Allow_Empty_Days', true),
  }),
  students('MinHoursDaily', 'minPerDay', { ...minDaily, allowEmptyDays: flag('Allow_Empty_Days') }),
  people('MaxHoursContinuously', 'maxInARow', maxRun),
  teachers('ActivityTagMaxHoursContinuously', 'maxInARow', { ...teachersTag, ...maxRun }),
  students('ActivityTagMaxHoursContinuously', 'maxInARow', { ...studentsTag, ...maxRun }),
  people('MaxGapsPerDay', 'gaps', { per: fixed('day'), limit: whole('Max_Gaps') }),
  people('MaxGapsPerWeek', 'gaps', { per: fixed('week'), limit: whole('Max_Gaps') }),
  students('EarlyMaxBeginningsAtSecondHour', 'earlyStart', {
    lateDays: mostDays('Max_Beginnings_At_Second_Hour', 0),
  }),
  teachers('MaxSpanPerDay', 'span', {
    ...maxSpan,
    oneLongerDay: flag('Allow_One_Day_Exception_of_Plus_One'),
  }),
  students('MaxSpanPerDay', 'span', { ...maxSpan, oneLongerDay: fixed(false) }),
  people('MinRestingHours', 'rest', {
    limit: least('Minimum_Resting_Hours', 0, 'periods'),
    circular: flag('Circular', true),
  }),
  sameTagGap,
  peopleShort('MinGapsBetweenOrderedPairOfActivityTags', 'tagGap', {
    firstTag: activityTag('First_Activity_Tag'),
    secondTag: activityTag('Second_Activity_Tag'),
    limit: whole('MinGaps'),
  }),
  // Early FET 5 only. The types above hold all that these can, so these are never written.
  students('Early', 'earlyStart', { lateDays: fixed(0) }),
  people('NoGaps', 'gaps', { per: fixed('week'), limit: fixed(0) }),
].flat();

const FILTER = {
  teacherId: 'Teacher_Name',
  groupId: 'Students_Name',
  subject: 'Subject_Name',
  tag: 'Activity_Tag_Name',
};
const activity = activities('Activity_Id');
const [FIRST, SECOND, THIRD] = ['First', 'Second', 'Third'].map((nth) => `${nth}_Activity_Id`);
const set = { lessons: activityList, perCourse: fixed(false) };
const pair = { first: activities(FIRST), second: activities(SECOND) };
const selected = { slots: slotList('Selected_Time_Slot', 'Selected_') };

const ABOUT_LESSONS = [
  ...Object.entries({
    Activities: matching({ ...FILTER, length: 'Duration' }),
    Subactivities: matching({ nth: 'Component_Number', ...FILTER, length: 'Duration' }, ['nth']),
    Activity: activity,
  }).flatMap(([prefix, lessons]) => [
    type(`${prefix}PreferredStartingTimes`, 'times', {
      lessons,
      slots: slotList('Preferred_Starting_Time', 'Preferred_Starting_'),
      applies: fixed('start'),
    }),
    type(`${prefix}PreferredTimeSlots`, 'times', {
      lessons,
      slots: slotList('Preferred_Time_Slot', 'Preferred_'),
      applies: fixed('eachPeriod'),
    }),
  ]),
  ...['ActivityPreferredStartingTime', 'ActivityPreferredDay'].map((name) =>
    type(name, 'times', { lessons: activity, slots: dayOrHour, applies: fixed('start') }),
  ),
  type('MinDaysBetweenActivities', 'spread', { sameDay, ...set, minDays: whole('MinDays', 1) }),
  type('MaxDaysBetweenActivities', 'withinDays', { ...set, maxDays: whole('MaxDays') }),
  type('MinGapsBetweenActivities', 'gapBetween', { ...set, limit: whole('MinGaps') }),
  type('ActivitiesSameStartingTime', 'together', { ...set, same: fixed('start') }),
  type('ActivitiesSameStartingDay', 'together', { ...set, same: fixed('day') }),
  type('ActivitiesSameStartingHour', 'together', { ...set, same: fixed('period') }),
  type('ActivitiesNotOverlapping', 'apart', set),
  type('TwoActivitiesConsecutive', 'order', { ...pair, relation: fixed('rightBefore') }),
  type('TwoActivitiesOrdered', 'order', { ...pair, relation: fixed('before') }),
  type('TwoActivitiesOrderedIfSameDay', 'order', { ...pair, relation: fixed('beforeIfSameDay') }),
  type('TwoSetsOfActivitiesOrdered', 'order', {
    first: activitySet('First_Activities_Ids_Set'),
    second: activitySet('Second_Activities_Ids_Set'),
    relation: fixed('before'),
  }),
  type('TwoActivitiesGrouped', 'adjacent', { ...set, lessons: activities(FIRST, SECOND) }),
  type('ThreeActivitiesGrouped', 'adjacent', { ...set, lessons: activities(FIRST, SECOND, THIRD) }),
  type('ActivitiesEndStudentsDay', 'lastInDay', { lessons: matching(FILTER) }),
  type('ActivityEndsStudentsDay', 'lastInDay', { lessons: activity }),
  type('ActivitiesOccupyMaxTimeSlotsFromSelection', 'slotsUsed', {
    ...set,
    ...selected,
    limit: whole('Max_Number_of_Occupied_Time_Slots'),
  }),
  type('ActivitiesMaxSimultaneousInSelectedTimeSlots', 'atOnce', {
    lessons: activityList,
    ...selected,
    bound: fixed('atMost'),
    limit: whole('Max_Number_of_Simultaneous_Activities'),
    allowEmptySlots: { read: () => false, write: () => [] },
  }),
  type('ActivitiesMinSimultaneousInSelectedTimeSlots', 'atOnce', {
    lessons: activityList,
    ...selected,
    bound: fixed('atLeast'),
    limit: whole('Min_Number_of_Simultaneous_Activities'),
    allowEmptySlots: flag('Allow_Empty_Slots'),
  }),
];

const ABOUT_ROOMS = [
  type('RoomNotAvailableTimes', 'unavailable', { who: one('rooms', 'Room'), ...unavailable }),
  Object.entries({
    Subject: matching({ subject: 'Subject' }, ['subject']),
    ActivityTag: matching({ tag: 'Activity_Tag' }, ['tag']),
    SubjectActivityTag: matching({ subject: 'Subject', tag: 'Activity_Tag' }, ['subject', 'tag']),
    Activity: activity,
  }).flatMap(([prefix, lessons]) => [
    type(`${prefix}PreferredRoom`, 'rooms', { lessons, roomIds: oneRoom }),
    type(`${prefix}PreferredRooms`, 'rooms', { lessons, roomIds: roomList }),
  ]),
  owners('HomeRoom', 'homeRoom', { roomIds: oneRoom }),
  owners('HomeRooms', 'homeRoom', { roomIds: roomList }),
  peopleShort('MaxBuildingChangesPerDay', 'buildingChanges', {
    per: fixed('day'),
    limit: whole('Max_Building_Changes_Per_Day'),
  }),
  peopleShort('MaxBuildingChangesPerWeek', 'buildingChanges', {
    per: fixed('week'),
    limit: whole('Max_Building_Changes_Per_Week'),
  }),
  peopleShort('MinGapsBetweenBuildingChanges', 'buildingGap', {
    limit: whole('Min_Gaps_Between_Building_Changes'),
  }),
  type('ActivitiesOccupyMaxDifferentRooms', 'fewRooms', {
    ...set,
    limit: whole('Max_Number_of_Different_Rooms', 1),
  }),
  type('ActivitiesSameRoomIfConsecutive', 'sameRoomInARow', set),
].flat();

/** A rule is written as the first of these that can hold it. */
export const CONSTRAINT_TYPES: ConstraintType[] = [
  ...ABOUT_A_WEEK,
  ...ABOUT_LESSONS,
  ...ABOUT_ROOMS,
];

/** FET lists these apart from the constraints on time. */
export const SPACE_TYPES = new Set(ABOUT_ROOMS);

const WISH_KINDS = new Set<RuleKindName>([
  'maxPerDay',
  'maxInARow',
  'times',
  'spread',
  'withinDays',
  'gapBetween',
  'together',
  'apart',
  'order',
  'adjacent',
  'rooms',
  'homeRoom',
]);

/** FET refuses a file in which any other type weighs less than 100%. */
export function takesWish({ kind, tag }: ConstraintType): boolean {
  return WISH_KINDS.has(kind) || tag === 'ConstraintRoomNotAvailableTimes';
}
