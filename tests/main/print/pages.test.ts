import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { timetablePages } from '@main/print/pages';
import type { ViewKind } from '@shared/api';
import { findChromium } from '../../support/chromium';
import { TinySchool } from '../../support/tiny-school';
import { SCHOOLS } from './schools';

const pages = ({ index, placements }: TinySchool, by: ViewKind = 'group') =>
  timetablePages(index, placements, by);
const executablePath = findChromium() ?? undefined;

it('says so when there is nothing to print', () => {
  expect(pages(SCHOOLS.small(), 'student')).toContain(
    'There is nothing to print: no student has lessons.',
  );
});

describe.skipIf(!executablePath)('the pages in a browser', () => {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  const texts = (selector: string) => page.locator(selector).allTextContents();
  const boxOf = async (id: number) => (await page.locator(`[data-lesson="${id}"]`).boundingBox())!;

  it.each(['A4', 'Letter'])('take one sheet of %s for each owner', async (format) => {
    const given = SCHOOLS.small();
    await page.setContent(pages(given, 'teacher'));
    const pdf = await page.pdf({ format, landscape: true });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(
      given.school.teachers.length,
    );
  });

  it.each(Object.entries(SCHOOLS))(
    'show every lesson of %s, with all text inside its box',
    async (_, build) => {
      const given = build();
      await page.setContent(pages(given));
      expect(await texts('.lesson')).toHaveLength(Object.keys(given.placements).length);
      const spilling = await page
        .locator('.sheet > *')
        .evaluateAll((boxes) =>
          boxes
            .filter(
              (box) =>
                box.scrollWidth > box.clientWidth + 1 ||
                [...box.children].reduce(
                  (height, line) => height + line.getBoundingClientRect().height,
                  0,
                ) >
                  box.clientHeight + 1,
            )
            .map((box) => box.textContent),
        );
      expect(spilling).toEqual([]);
    },
  );

  it('merge a double, and put parallel sets side by side', async () => {
    const given = new TinySchool().course('Maths/7A', ['Mon 1-2']).course('English/7A', ['Tue 1']);
    given.divide('7A', ['X', 'Y']).course('Art/X', ['Wed 1']).course('Music/Y', ['Wed 1']);
    await page.setContent(pages(given));
    const [double, single, art, music] = await Promise.all([1, 2, 3, 4].map(boxOf));
    expect(double.height).toBeGreaterThan(1.9 * single.height);
    expect(music.y).toBe(art.y);
    expect(music.x).toBeGreaterThan(art.x + art.width);
    expect(await texts('.clash, .notes')).toEqual([]);
  });

  it('give bell times and breaks, and mark faults in words', async () => {
    await page.setContent(pages(SCHOOLS.small()));
    expect(await texts('.period .detail')).toContain('08:00–08:50');
    expect(await texts('.break')).toEqual(['Lunch']);
    expect(await texts('.clash .mark')).toEqual(Array(4).fill('CLASH'));
    expect(await texts('.notes')).toContain('2 lessons NOT PLACED: Drama (7A, Teacher 20) × 2.');
  });

  it("keep users' text as text", async () => {
    const name = `</title></style>"'><img src=x> &amp;`;
    const given = new TinySchool(1, 2)
      .pause(2, name)
      .course('Art/7A/AB', ['Mon 1 in R1', 'unplaced'], { subject: name });
    const { school } = given;
    for (const item of [
      school,
      school.groups[0],
      school.teachers[0],
      school.rooms[0],
      school.week.periods[0],
    ])
      item.name = name;
    school.week.days[0] = name;
    await page.setContent(pages(given));
    expect(await page.locator('img, script').count()).toBe(0);
    expect(await page.title()).toBe(`${name}: timetables by group`);
    expect(await texts('h2, .day, .break, .lesson bdi')).toEqual(Array(6).fill(name));
  });
});
