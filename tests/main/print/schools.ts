import { TinySchool } from '../../support/tiny-school';

const SUBJECTS = [
  'Mathematics',
  'English',
  'Art',
  'Design and Technology',
  'History',
  'Music',
  'Physical Education',
  'Geography',
  'Computing',
  'Religious Studies',
  'French',
  'Chemistry',
];

function ringBells(tiny: TinySchool) {
  tiny.school.week.periods.forEach((period, at) => {
    const hour = String(8 + at).padStart(2, '0');
    Object.assign(period, { start: `${hour}:00`, end: `${hour}:50` });
  });
  return tiny;
}

/** Gives 7A a lesson in each slot of these periods. */
function fill(tiny: TinySchool, periods: (number | string)[], subjects = SUBJECTS) {
  let count = 0;
  for (const day of tiny.school.week.days) {
    for (const period of periods) {
      const at = (count++ * 5) % subjects.length;
      tiny.course(`${subjects[at]}/7A/Teacher ${at + 1}`, [`${day} ${period} in Room ${at + 101}`]);
    }
  }
  return tiny;
}

function small() {
  const tiny = fill(ringBells(new TinySchool(5, 7).pause(5)), [1, 2, '3-4', 6]);
  tiny.school.week.breaks.push({ day: 4, period: 6, label: '' });
  return tiny.course('Drama/7A/Teacher 20', [
    'Tue 2 in Hall',
    'Wed 4 in Hall',
    'unplaced',
    'unplaced',
  ]);
}

function manySets() {
  const tiny = fill(ringBells(new TinySchool(5, 7).pause(5)), [1, 6]);
  const blocks = { A: [3, '2'], B: [6, '3-4'], C: [12, '7'] } as const;
  for (const [block, [count, periods]] of Object.entries(blocks)) {
    SUBJECTS.slice(0, count).forEach((subject, at) => {
      const set = `7${block}${at + 1}`;
      const lessons = ['Mon', 'Wed', 'Thu'].map((day) => `${day} ${periods} in R${at + 1}`);
      tiny.divide('7A', [set], block).course(`${subject}/${set}/Teacher ${at + 1}`, lessons);
    });
  }
  return tiny;
}

function manyScripts() {
  const subjects = [
    'اللغة العربية',
    'التربية الإسلامية (2)',
    'מתמטיקה',
    '信息技术与综合实践活动',
    'Νεοελληνική Γλώσσα',
    'Обществознание',
    'Donaudampfschifffahrtsgesellschaftskunde',
  ];
  const tiny = fill(new TinySchool(6, 8), [1, 2, 3, 4, 5, 6, 7], subjects);
  tiny.school.name = 'ثانوية الاختبار 2';
  tiny.school.groups[0].name = 'الصف 7 (أ)';
  for (const teacher of tiny.school.teachers) teacher.name = `المعلم ${teacher.id}`;
  return tiny;
}

/** Schools that strain the page in different ways. Each has one class. */
export const SCHOOLS = {
  small,
  manySets,
  manyScripts,
  longDay: () =>
    fill(ringBells(new TinySchool(6, 14)), [1, 2, '3-5', 6, 8, 9, '10-11', 12, 13, 14]),
  fortnight: () => fill(ringBells(new TinySchool(10, 7).pause(4)), [1, '2-3', 5, 6, 7]),
};
