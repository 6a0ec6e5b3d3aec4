import { readFet } from '@main/formats/fet/read';

type Value = string | number | boolean | Tags;
export interface Tags {
  [tag: string]: Value | Value[];
}

/** A list repeats its tag. Text is taken as it is, unescaped. */
function xml(tags: Tags): string {
  const inside = (value: Value) => (typeof value === 'object' ? `\n${xml(value)}` : value);
  return Object.entries(tags)
    .flatMap(([tag, values]) => [values].flat().map((it) => `<${tag}>${inside(it)}</${tag}>\n`))
    .join('');
}

const named = (...names: string[]) => names.map((Name) => ({ Name }));

export function constraint(name: string, tags: Tags = {}, percent = 100) {
  return xml({ [`Constraint${name}`]: { Weight_Percentage: percent, ...tags } });
}

export function activity(Id: number, tags: Tags = {}): Tags {
  return { Teacher: 'AB', Subject: 'Maths', Students: '7A', Duration: 1, Id, ...tags };
}

const LISTS: Tags = {
  Institution_Name: 'Hill School',
  Days_List: { Day: named('Mon', 'Tue', 'Wed') },
  Hours_List: { Hour: named('1', '2', '3', '4') },
  Teachers_List: { Teacher: named('AB', 'CD') },
  Students_List: {
    Year: {
      Name: '7',
      Group: [
        { Name: '7A', Number_of_Students: 25, Subgroup: named('7A French', '7A German') },
        { Name: 'French', Subgroup: named('7A French', '7B French') },
      ],
    },
  },
  Activities_List: { Activity: [1, 2, 3].map((id) => activity(id, { Activity_Group_Id: 1 })) },
  Rooms_List: {
    Room: [
      { Name: 'Hall', Capacity: 30000, Building: 'North' },
      { Name: 'Lab', Capacity: 20 },
      { Name: 'Gym' },
      {
        Name: 'Pair',
        Virtual: true,
        Set_of_Real_Rooms: [{ Real_Room: ['Hall', 'Lab'] }, { Real_Room: ['Hall', 'Gym'] }],
      },
    ],
  },
};

/** A small school with these constraints, and with any of its lists replaced. */
export function fetText(constraints: string[] = [], lists: Tags = {}, version = '6.8.5') {
  const inside = xml({ ...LISTS, ...lists, Time_Constraints_List: `\n${constraints.join('')}` });
  return `<fet version="${version}">\n${inside}</fet>`;
}

export const readText = (text: string) => readFet({ name: 'hill.fet', bytes: Buffer.from(text) });

export const readSchool = (...parts: Parameters<typeof fetText>) => readText(fetText(...parts));
