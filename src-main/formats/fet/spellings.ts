import { child, children, type XmlElement } from './xml';

/** By the name that the reader knows a tag by, the others that FET 5, 6 or 7 give it. */
const OTHER_SPELLINGS = {
  fet: ['FET'],
  Teacher: ['Teacher_Name'],
  Students: ['Students_Name'],
  Subject: ['Subject_Name'],
  Activity_Tag: ['Activity_Tag_Name', 'Subject_Tag', 'Subject_Tag_Name'],
  Activity_Tags_List: ['Subject_Tags_List'],
  Day: ['Preferred_Day', 'Preferred_Starting_Day', 'Selected_Day'],
  Hour: ['Preferred_Hour', 'Preferred_Starting_Hour', 'Selected_Hour'],
  Number_of_Students: ['Number_Of_Students'],
  Preferred_Starting_Time: ['Preferred_Time'],
  Consecutive_If_Same_Day: ['Adjacent_If_Broken'],
  ConstraintMinDaysBetweenActivities: ['ConstraintMinNDaysBetweenActivities'],
  ConstraintTwoActivitiesConsecutive: ['Constraint2ActivitiesConsecutive'],
  ConstraintTwoActivitiesGrouped: ['Constraint2ActivitiesGrouped'],
  ConstraintTwoActivitiesOrdered: ['Constraint2ActivitiesOrdered'],
  ConstraintThreeActivitiesGrouped: ['Constraint3ActivitiesGrouped'],
  ConstraintActivityPreferredStartingTime: ['ConstraintActivityPreferredTime'],
  ConstraintActivityPreferredStartingTimes: ['ConstraintActivityPreferredTimes'],
  ConstraintActivitiesPreferredStartingTimes: ['ConstraintActivitiesPreferredTimes'],
  ConstraintSubjectActivityTagPreferredRoom: ['ConstraintSubjectSubjectTagPreferredRoom'],
  ConstraintSubjectActivityTagPreferredRooms: ['ConstraintSubjectSubjectTagPreferredRooms'],
  ConstraintTeacherNotAvailableTimes: ['ConstraintTeacherNotAvailable'],
  ConstraintStudentsSetNotAvailableTimes: ['ConstraintStudentsSetNotAvailable'],
  ConstraintRoomNotAvailableTimes: ['ConstraintRoomNotAvailable'],
  ConstraintBreakTimes: ['ConstraintBreak'],
};

const KNOWN_AS = new Map(
  Object.entries(OTHER_SPELLINGS).flatMap(([known, others]) =>
    others.map((other) => [other, known]),
  ),
);

export function knownTag(tag: string): string {
  return KNOWN_AS.get(tag) ?? tag;
}

/** The `Name`s of the days or hours. Early FET 5 lists them bare. */
export function weekNames(list: XmlElement | undefined, tag: string): XmlElement[] {
  const wrapped = children(list, tag).flatMap((element) => child(element, 'Name') ?? []);
  return wrapped.length > 0 ? wrapped : children(list, 'Name');
}
