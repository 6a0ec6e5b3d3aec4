import type { Page } from 'playwright-core';

export class PrintPage {
  constructor(private readonly page: Page) {}

  get preview() {
    return this.page.getByTitle('Print preview').contentFrame();
  }

  get sheets() {
    return this.preview.locator('section.page');
  }

  async pageForEach(kind: string) {
    await this.page.getByLabel('A page for each').selectOption(kind);
  }
}
