import { it } from 'vitest';
import { everyone } from '@shared/model/selection';
import { verify } from '../../support/judge';
import { TinySchool } from '../../support/tiny-school';

const noGaps = { kind: 'gaps', who: everyone('groups'), per: 'week', limit: 0 } as const;

function classWithOptions() {
  return new TinySchool()
    .divide('7A', ['French', 'German'], 'Language')
    .divide('7A', ['Art', 'Music'], 'Arts')
    .course('Maths/7A/AB+CD', ['Mon 1', 'Mon 3']);
}

it('tells once of a gap that a whole class has, whatever options follow it', () => {
  const given = classWithOptions()
    .course('French/French', ['Mon 4'])
    .course('German/German', ['Mon 4']);
  verify(given, noGaps)
    .isMissedBy(4)
    .saying(
      'French / Art has 1 gap in the week; none is allowed (the same for 3 more sets of students)',
    )
    .marking(1, 2);
});

it('keeps apart the students whose trouble differs', () => {
  verify(classWithOptions().course('French/French', ['Mon 5']), noGaps)
    .isMissedBy(6)
    .saying(
      'French / Art has 2 gaps in the week; none is allowed (the same for 1 more set of students)',
      'German / Art has 1 gap in the week; none is allowed (the same for 1 more set of students)',
    );
});

it('counts named students as students', () => {
  const given = new TinySchool().course('Latin', ['Mon 1', 'Mon 3']);
  for (const name of ['S1', 'S2', 'S3']) given.student(name, [], [1]);
  verify(given, noGaps)
    .isMissedBy(3)
    .saying('S1 has 1 gap in the week; none is allowed (the same for 2 more students)');
});

it('names each teacher', () => {
  verify(classWithOptions(), { ...noGaps, who: everyone('teachers') }).saying(
    'AB has 1 gap in the week; none is allowed',
    'CD has 1 gap in the week; none is allowed',
  );
});

it('names each class when there is no lesson to point at', () => {
  const given = new TinySchool(2).course('Art/7A', ['Mon 1']).course('Art/8A', ['Mon 1']);
  verify(given, {
    kind: 'minPerDay',
    who: everyone('groups'),
    limit: 1,
    allowEmptyDays: false,
  }).saying(
    '7A has 0 periods on Tue; at least 1 is needed',
    '8A has 0 periods on Tue; at least 1 is needed',
  );
});
