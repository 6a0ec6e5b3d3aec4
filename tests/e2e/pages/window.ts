import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from 'playwright-core';
import { GeneratePage } from './generate';
import { PrintPage } from './print';
import { SchoolPage } from './school';
import { StartPage } from './start';
import { TimetablePage } from './timetable';

/** The shell, and the way to each screen. */
export class AppWindow {
  readonly start;
  readonly school;
  readonly generate;
  readonly timetable;
  readonly print;

  constructor(readonly page: Page) {
    this.start = new StartPage(page);
    this.school = new SchoolPage(page);
    this.generate = new GeneratePage(page);
    this.timetable = new TimetablePage(page);
    this.print = new PrintPage(page);
  }

  status() {
    return this.page.getByRole('status', { name: 'Timetable status' }).innerText();
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async goTo(screen: string) {
    await this.page.getByRole('navigation').getByRole('button', { name: screen }).click();
  }

  async projectMenu(item: string) {
    await this.button('Project').click();
    await this.page.getByRole('button', { name: item }).click();
  }

  /** Answers the page's own save dialog. */
  async saveAs(name: string) {
    await this.page.getByLabel('File name').fill(name);
    await this.page
      .getByRole('dialog')
      .getByRole('button', { name: /^(Save|Replace)$/ })
      .click();
    await this.page.getByText(new RegExp(`^Saved (?!in ).*${name}`)).waitFor();
  }

  /** Serious and critical findings. The print preview runs no script, so axe cannot enter it. */
  async accessibilityFaults() {
    const axe = new AxeBuilder({ page: this.page }).setLegacyMode().options({ iframes: false });
    const { violations } = await axe.analyze();
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
  }
}
