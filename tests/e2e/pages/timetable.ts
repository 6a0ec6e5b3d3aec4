import type { Locator, Page } from 'playwright-core';

export class TimetablePage {
  constructor(private readonly page: Page) {}

  get cards() {
    return this.page.locator('[data-slot] [data-lesson]');
  }

  get clashing() {
    return this.page.locator('[data-lesson][data-clash]');
  }

  get tray() {
    return this.page.getByRole('region', { name: 'Unplaced lessons' });
  }

  get brokenMusts() {
    return this.page.getByRole('region', { name: 'Broken musts' }).getByRole('button');
  }

  get owners() {
    return this.page.getByRole('listbox').getByRole('option');
  }

  card(id: string) {
    return this.page.locator(`[data-lesson="${id}"]`);
  }

  cell(slot: string) {
    return this.page.locator(`[data-slot="${slot}"]`);
  }

  async viewBy(kind: string) {
    await this.page.getByLabel('View by').selectOption(kind);
  }

  /** By lesson id, the slot of each card on the grid. */
  async slots(): Promise<Record<string, string>> {
    await this.page.locator('[data-slot]').first().waitFor();
    const pairs = await this.cards.evaluateAll((cards) =>
      cards.map((card) => [card.dataset.lesson, card.parentElement!.dataset.slot]),
    );
    return Object.fromEntries(pairs);
  }

  /** Presses on a card and carries it over the target, without letting go. */
  async hold(id: string, over: Locator) {
    await this.card(id).hover();
    await this.page.mouse.down();
    const { x, y, width, height } = (await over.boundingBox())!;
    await this.page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  }

  async drag(id: string, to: Locator) {
    await this.hold(id, to);
    await this.page.mouse.up();
  }

  /** Presses the keys that carry the focused card between two slots. */
  async carryByKeys(from: string, to: string) {
    const [[fromDay, fromPeriod], [day, period]] = [from, to].map((slot) =>
      slot.split(':').map(Number),
    );
    const presses = (steps: number, back: string, on: string) =>
      Array<string>(Math.abs(steps)).fill(steps < 0 ? back : on);
    const arrows = [
      ...presses(day - fromDay, 'ArrowLeft', 'ArrowRight'),
      ...presses(period - fromPeriod, 'ArrowUp', 'ArrowDown'),
    ];
    for (const key of ['Enter', ...arrows, 'Enter']) await this.page.keyboard.press(key);
  }
}
