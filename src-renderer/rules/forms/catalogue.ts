import type { RuleKindName } from '@shared/rules/catalogue';
import type { Forms } from './fields';
import { LESSON_FORMS } from './lesson-forms';
import { ROOM_FORMS } from './room-forms';
import { WEEK_FORMS } from './week-forms';

/** A kind of rule with no entry in one of the three files fails the type check here. */
export const FORMS: Forms = { ...WEEK_FORMS, ...LESSON_FORMS, ...ROOM_FORMS };

export const SECTIONS = [
  { title: 'A teacher’s or group’s week', forms: WEEK_FORMS },
  { title: 'A set of lessons', forms: LESSON_FORMS },
  { title: 'Rooms', forms: ROOM_FORMS },
].map(({ title, forms }) => ({ title, kinds: Object.keys(forms) as RuleKindName[] }));
