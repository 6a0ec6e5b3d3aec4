import { parsePeriods, PERIODS_PATTERN } from '../periods';
import { NOTHING, plainDigits } from '../row';

/** What a cell of a matrix says of one course. Either part may be empty. */
export interface CourseCell {
  name: string;
  periods: string;
}

const LONGEST_CELL = 500;
const PERIODS = `(?<periods>${PERIODS_PATTERN})`;
const FORMS = [
  // Such as `AB 1,5`, whose periods are then refused.
  String.raw`(?<name>.*?\p{L}\.?) \(?(?<periods>\d+[.,/-]\d+)\)?`,
  String.raw`(?<name>.*?\S)(?:[\s:,/(\[=–-]+| [x×] ?)${PERIODS}[)\]]?`,
  String.raw`${PERIODS}[\s:,/(\[=–-]+(?<name>[\p{L}?].*?)[)\]]?`,
  // `T04` is a name, but `AB4` and `王老师4` are not.
  String.raw`(?<name>\p{L}{2,})(?<periods>[1-9])`,
].map((form) => new RegExp(`^${form}$`, 'isu'));
const BETWEEN_COURSES = /[\n;]|(?<=[\d)h]) ?[,/+&] ?(?=\p{L})|(?<=\)) ?, ?/u;

function namedPeriods(text: string): CourseCell | null {
  const { name, periods } = FORMS.map((form) => form.exec(text.trim())).find(Boolean)?.groups ?? {};
  return name && /[\p{L}?]|\d-\d/u.test(name) ? { name, periods } : null;
}

/** `AB 4`, `4h AB`, `AB (2+1)`, `AB 2; CD 3`, or just a name or the periods. */
export function parseCourseCell(text: string): CourseCell[] {
  if (text === '' || NOTHING.test(text)) return [];
  if (parsePeriods(text)) return [{ name: '', periods: text }];
  if (text.length > LONGEST_CELL) return [{ name: text, periods: '' }];
  const plain = text.replace(/[٠-٩۰-۹０-９（），：]/g, plainDigits);
  const several = plain.split(BETWEEN_COURSES).map(namedPeriods);
  if (several.every((cell) => cell !== null)) return several;
  return [namedPeriods(plain) ?? { name: text, periods: '' }];
}
