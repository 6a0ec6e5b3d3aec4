import type { Page } from 'playwright-core';

export class StartPage {
  constructor(private readonly page: Page) {}

  get problems() {
    return this.page.getByRole('alert').getByRole('listitem');
  }

  get dialog() {
    return this.page.getByRole('dialog', { name: 'Check the import' });
  }

  /** `files` maps each name to its text or bytes. */
  async chooseFiles(files: Record<string, string | Uint8Array>, button = 'Import spreadsheets') {
    const chooser = this.page.waitForEvent('filechooser');
    await this.page.getByRole('button', { name: button }).click();
    const chosen = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(content),
    }));
    await (await chooser).setFiles(chosen);
  }

  async confirm() {
    await this.dialog.getByRole('button', { name: 'Import', exact: true }).click();
    await this.dialog.waitFor({ state: 'detached' });
  }

  async cancel() {
    await this.dialog.getByRole('button', { name: 'Cancel' }).click();
  }

  async importFiles(
    files: Record<string, string | Uint8Array>,
    week?: { days: number; periods: number },
  ) {
    await this.chooseFiles(files);
    if (week) {
      await this.page.getByLabel('Days a week').fill(`${week.days}`);
      await this.page.getByLabel('Periods a day').fill(`${week.periods}`);
    }
    await this.confirm();
  }

  async dropFile(name: string, text: string) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await this.page.locator('main').dispatchEvent('drop', { dataTransfer });
  }

  async openRecent() {
    await this.page
      .getByRole('list', { name: 'Recent projects' })
      .getByRole('button')
      .first()
      .click();
  }

  async newSchool(name: string) {
    await this.page.getByRole('button', { name: 'New school' }).click();
    await this.page.getByLabel('Name of the school').fill(name);
    await this.page.keyboard.press('Enter');
  }

  async tryExample() {
    await this.page.getByRole('button', { name: 'Try the example' }).click();
  }
}
