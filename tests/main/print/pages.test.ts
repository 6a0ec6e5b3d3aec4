import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findChromium } from '@main/print/find-chromium';
import { printedPages } from '@main/print/pages';
import { ShortNames } from '@main/print/short-names';
import { webPage } from '@main/print/web-page';
import { only } from '@shared/model/selection';
import { handout } from '../../support/handout';
import { temporaryFolder } from '../../support/temporary-folder';
import { TinySchool } from '../../support/tiny-school';
import { SCHOOLS } from './schools';

const pages = (given: TinySchool, by = 'group', options = {}, report = 'timetables') =>
  printedPages(handout(given, { by, report }, options));
const executablePath = findChromium() ?? undefined;

it('says so when there is nothing to print', () => {
  expect(pages(SCHOOLS.small(), 'student')).toContain(
    'There is nothing to print: no student has lessons.',
  );
});

it('gives each name a short one of its own', () => {
  const given = new TinySchool();
  for (const name of ['Mr Adler', 'Ms Adler', 'Dr Adler', 'Mrs Adler', 'Adl', 'AB'])
    given.teacher(name);
  const teachers = given.school.teachers.map(({ name }) => name);
  const text = { subject: 'Physical Education', groups: [], teachers, rooms: ['Laboratory 12'] };
  given.course('Physical Education/7A', ['Mon 1 in Laboratory 12']);
  expect(ShortNames.of(given.school).apply(text)).toEqual({
    subject: 'PE',
    groups: [],
    teachers: ['Adle', 'Adler', 'Adl.2', 'Adl.3', 'Adl', 'AB'],
    rooms: ['L12'],
  });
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

  const spilling = () =>
    page.locator('.sheet > *').evaluateAll((boxes) =>
      boxes
        .filter((box) => {
          const height = [...box.children].reduce(
            (sum, line) => sum + line.getBoundingClientRect().height,
            0,
          );
          return box.scrollWidth > box.clientWidth + 1 || height > box.clientHeight + 1;
        })
        .map((box) => box.textContent),
    );

  it.each([
    ['A4', 'landscape', 1, [842, 595]],
    ['Letter', 'portrait', 2, [612, 792]],
    ['A3', 'landscape', 4, [1191, 842]],
  ])('fill %s %s, %i to a page', async (paper, orientation, perPage, size) => {
    const given = SCHOOLS.small();
    await page.setContent(pages(given, 'teacher', { paper, orientation, perPage }));
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(
      Math.ceil(given.school.teachers.length / perPage),
    );
    expect(
      /MediaBox \[0 0 (\S+) (\S+)\]/
        .exec(pdf)
        .slice(1)
        .map((side) => Math.round(side)),
    ).toEqual(size);
  });

  it.each(Object.entries(SCHOOLS))(
    'show every lesson of %s, with all text inside its box',
    async (_, build) => {
      const given = build();
      for (const [options, report] of [
        [{}, 'timetables'],
        [{ orientation: 'portrait', daysRun: 'down', validFrom: '2027-01-04' }, 'timetables'],
        [{ perPage: 4, shortNames: true }, 'timetables'],
        [{}, 'school'],
      ]) {
        await page.setContent(pages(given, 'group', options, report));
        await page.emulateMedia({ media: 'print' });
        expect(await texts('.lesson')).toHaveLength(Object.keys(given.placements).length);
        expect(await spilling()).toEqual([]);
      }
      await page.emulateMedia({ media: null });
    },
  );

  it('fall back to short names with a key, only where the text would be too small', async () => {
    await page.setContent(pages(SCHOOLS.manySets(), 'group', { orientation: 'portrait' }));
    expect((await texts('.notes')).join()).toContain('PE\u00a0=\u00a0Physical Education');
    expect(await texts('.lesson .main')).toEqual(expect.arrayContaining(['PE', 'Mathematics']));
  });

  it("do not repeat a bell time that is the period's name", async () => {
    const given = new TinySchool(1, 1).course('Art/7A', ['Mon 1']);
    Object.assign(given.school.week.periods[0], {
      name: '8:00 - 8:40',
      start: '08:00',
      end: '08:40',
    });
    await page.setContent(pages(given));
    expect(await texts('.period')).toEqual(['8:00 - 8:40']);
  });

  it('leave out what is not to show', async () => {
    const options = {
      hidden: ['rooms', 'times'],
      colour: false,
      heading: 'Hill',
      validFrom: '2027-01-04',
    };
    await page.setContent(pages(SCHOOLS.small(), 'group', options));
    expect(await page.locator('.sheet').innerText()).not.toMatch(/Room|08:00/);
    expect(await texts('.school bdi')).toEqual([
      'Hill',
      'Group timetable',
      'Valid from 4 January 2027',
    ]);
    const fills = await page
      .locator('.lesson')
      .evaluateAll((cards) => cards.map((card) => getComputedStyle(card).backgroundColor));
    expect(new Set(fills)).toEqual(new Set(['rgb(255, 255, 255)']));
  });

  it('tile the whole school, with the headings on each sheet', async () => {
    const given = new TinySchool(5, 8);
    for (let at = 1; at <= 20; at++) given.course(`Art/G${at}`, ['Mon 1', 'Fri 8']);
    await page.setContent(pages(given, 'group', {}, 'school'));
    const headings = await page
      .locator('.sheet')
      .evaluateAll((sheets) =>
        sheets.map((sheet) =>
          [...sheet.querySelectorAll('.day')].map((day) => day.textContent).join(' '),
        ),
      );
    const rows = (from) => Array.from({ length: 10 }, (_, at) => `G${from + at}`).join(' ');
    expect(headings).toEqual(
      [1, 11].flatMap((from) => [`Mon Tue Wed ${rows(from)}`, `Thu Fri ${rows(from)}`]),
    );
  });

  it('list who is free, and the loads', async () => {
    const given = new TinySchool(1, 3)
      .course('Art/7A/AB', ['Mon 1-2 in R1', 'unplaced'])
      .course('Maths/7B/CD', ['Mon 1 in R2']);
    given.rules.must({ kind: 'unavailable', who: only('teachers', 2), slots: [[0, 2]] });
    given.rules.must({ kind: 'unavailable', who: only('rooms', 1), slots: [[0, 2]] });
    await page.setContent(pages(given, 'group', {}, 'free'));
    expect(await texts('td')).toEqual(['–', '–', 'CD', 'R2', 'AB', 'R2']);
    await page.setContent(pages(given, 'group', {}, 'loads'));
    expect(await texts('td')).toEqual([
      '2',
      '3 1 NOT PLACED',
      '3',
      'Art\u00a03',
      '1',
      '1',
      '2',
      'Maths\u00a01',
    ]);
  });

  it('come as a web page with a picker that fits a phone', async () => {
    const phone = await browser.newPage({ viewport: { width: 360, height: 700 } });
    const path = join(temporaryFolder(), 'week.html');
    writeFileSync(path, webPage(handout(SCHOOLS.manySets())));
    await phone.goto(pathToFileURL(path).href);
    expect(await phone.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual([
      'Groups',
      'Teachers',
      'Rooms',
    ]);
    await phone.getByRole('link', { name: '7A', exact: true }).click();
    expect(await phone.locator('.lesson:visible').count()).toBe(
      Object.keys(SCHOOLS.manySets().placements).length,
    );
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await phone.getByRole('link', { name: 'All timetables' }).click();
    expect(await phone.locator('.lesson:visible').count()).toBe(0);
  });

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
    expect(await texts('.notes .detail')).toContain(
      '2 lessons NOT PLACED: Drama (7A, Teacher 20) × 2.',
    );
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
    expect(await page.title()).toBe(`${name}: Timetables by group`);
    expect(await texts('h2, .day, .break, .lesson bdi')).toEqual(Array(6).fill(name));
    for (const html of [
      webPage(handout(given)),
      ...['school', 'free', 'loads'].map((report) => pages(given, 'group', {}, report)),
    ]) {
      await page.setContent(html);
      expect(await page.locator('img, script').count()).toBe(0);
      expect(await texts('bdi')).toContain(name);
    }
  });
});
