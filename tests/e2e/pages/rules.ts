import type { Page } from 'playwright-core';

export class RulesPage {
  constructor(private readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog');
  }

  get unsupported() {
    return this.page.getByRole('region', { name: 'Not supported' }).getByRole('listitem');
  }

  sentences() {
    return this.page.locator('[data-rule] .sentence').allInnerTexts();
  }

  row(words: string) {
    return this.page.locator('[data-rule]').filter({ hasText: words });
  }

  async search(words: string) {
    await this.page.getByLabel('Search the rules').fill(words);
  }

  async filter(by: string, label: string) {
    await this.page.getByRole('search').getByLabel(by, { exact: true }).selectOption({ label });
  }

  async startAdding(title: string) {
    await this.page.getByRole('button', { name: 'Add a rule' }).click();
    await this.dialog.getByRole('button', { name: new RegExp(`^${title}`) }).click();
  }

  formButton(name: string) {
    return this.dialog.getByRole('button', { name, exact: true });
  }

  liveSentence() {
    return this.dialog.getByRole('status', { name: 'The rule' }).innerText();
  }

  async availabilityOf(name: string) {
    await this.page.getByRole('button', { name: 'Availability' }).click();
    await this.page.getByRole('list', { name: 'Whose availability' }).getByText(name).click();
  }

  /** A cell such as "Mon period 1", or a heading such as "Mon" or "period 1". */
  cell(name: string) {
    return this.page.getByRole('grid').getByLabel(name, { exact: true });
  }

  async paint(from: string, to: string) {
    await this.cell(from).hover();
    await this.page.mouse.down();
    await this.cell(to).hover();
    await this.page.mouse.up();
  }

  paintedCount() {
    return this.page.getByRole('gridcell', { selected: true }).count();
  }
}
