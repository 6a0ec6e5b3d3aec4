import type { Page } from 'playwright-core';

export class SchoolPage {
  constructor(private readonly page: Page) {}

  get grid() {
    return this.page.getByRole('grid').first();
  }

  get editor() {
    return this.grid.getByRole('combobox');
  }

  tab(table: string) {
    return this.page.getByRole('group', { name: 'Tables' }).getByRole('button', { name: table });
  }

  /** Both count from 0. */
  cell(row: number, column: number) {
    return this.grid.locator(`[data-row="${row}"] [data-column="${column}"]`);
  }

  /** The cells of a column that are drawn, without that of the empty last row. */
  async column(column: number) {
    return (
      await this.grid.locator(`[data-column="${column}"] > span:first-child`).allInnerTexts()
    ).slice(0, -1);
  }

  /** Tab between the cells and Enter after them, without waiting for anything. */
  async typeRow(...cells: string[]) {
    for (const [at, text] of cells.entries()) {
      await this.page.keyboard.type(text);
      await this.page.keyboard.press(at < cells.length - 1 ? 'Tab' : 'Enter');
    }
  }

  /** Through the real clipboard. */
  async paste(text: string) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('Control+V');
  }
}
