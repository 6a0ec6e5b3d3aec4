import type { Page } from 'playwright-core';

export class GeneratePage {
  constructor(private readonly page: Page) {}

  get result() {
    return this.page.getByRole('region', { name: 'Result', exact: true });
  }

  get progress() {
    return this.page.getByRole('region', { name: 'Progress', exact: true });
  }

  button(name: string) {
    return this.page.getByRole('main').getByRole('button', { name, exact: true });
  }

  async openAdvanced() {
    await this.page.getByText('Advanced').click();
  }

  async start(duration: string) {
    await this.page.getByLabel('Work for up to').selectOption({ label: duration });
    await this.page.getByLabel('Finish').selectOption('time');
    await this.button('Generate').click();
  }

  /** Seeded and on one thread, so that a test meets the same timetable every time. */
  async untilValid(seed = 1) {
    const seedField = this.page.getByLabel('Seed');
    if (!(await seedField.isVisible())) await this.openAdvanced();
    await seedField.fill(`${seed}`);
    await this.page.getByLabel('Threads').fill('1');
    await this.page.getByLabel('Finish').selectOption('feasible');
    await this.button('Generate').click();
    await this.result.getByText('The last run').waitFor();
  }
}
