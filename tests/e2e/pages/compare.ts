import type { Page } from 'playwright-core';

/** The picker of named timetables, and the Compare screen. */
export class ComparePage {
  readonly picker;
  readonly dialog;
  readonly changes;

  constructor(private readonly page: Page) {
    this.picker = page.getByRole('button', { name: /^Named timetables/ });
    this.dialog = page.getByRole('dialog');
    this.changes = page.getByRole('region', { name: 'What moved' }).locator('tbody tr');
  }

  async fromPicker(item: string) {
    await this.picker.click();
    await this.page.locator(':popover-open').getByRole('button', { name: item }).click();
  }

  /** Types over the name that the dialog proposes. */
  async giveName(name: string) {
    await this.dialog.waitFor();
    await this.page.keyboard.type(name);
    await this.page.keyboard.press('Enter');
  }

  /** In the first timetable, in the second, and the difference. */
  figure(label: string) {
    return this.page
      .getByRole('region', { name: 'Figures' })
      .getByRole('row', { name: label })
      .getByRole('cell')
      .allInnerTexts();
  }
}
