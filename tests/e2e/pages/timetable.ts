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

  get locked() {
    return this.page.locator('[data-lesson][aria-label*=", locked"]');
  }

  /** The line under the grid that says what is selected, or what a drop would do. */
  get bar() {
    return this.page.getByRole('group', { name: 'Selected lesson' });
  }

  get offers() {
    return this.page.locator('[data-chain]');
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
    await this.holdOver(over);
  }

  /** Presses where the pointer is, and carries what is there over the target. */
  async holdOver(over: Locator) {
    await this.page.mouse.down();
    const { x, y, width, height } = (await over.boundingBox())!;
    await this.page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  }

  async drag(id: string, to: Locator) {
    await this.hold(id, to);
    await this.page.mouse.up();
  }

  /** Puts a lesson on top of another by way of the tray, from where there is nothing to swap with. */
  async clash(id: string, slot: string) {
    await this.drag(id, this.tray);
    await this.tray.locator(`[data-lesson="${id}"]`).waitFor();
    await this.drag(id, this.cell(slot));
    await this.clashing.first().waitFor();
  }

  /** Picks a card up and carries it to a slot by keys alone, without dropping it. */
  async carry(to: string, card: Locator) {
    await card.focus();
    const { from, periods } = await card.evaluate((one) => ({
      from: one.parentElement!.dataset.slot ?? '0:0',
      periods: document.querySelector('[aria-rowindex="2"]')
        ? new Set(
            [...document.querySelectorAll<HTMLElement>('[data-slot]')].map(
              ({ dataset }) => dataset.slot!.split(':')[1],
            ),
          ).size -
          Number(/(\d+) periods/.exec(one.ariaLabel!)?.[1] ?? 1) +
          1
        : 0,
    }));
    const [[fromDay, fromPeriod], [day, period]] = [from, to].map((slot) =>
      slot.split(':').map(Number),
    );
    const presses = (steps: number, back: string, on: string) =>
      Array<string>(Math.abs(steps)).fill(steps < 0 ? back : on);
    // In the whole school the periods run across too, through each start that the lesson can have.
    const [across, down] = periods
      ? [(day - fromDay) * periods + period - fromPeriod, 0]
      : [day - fromDay, period - fromPeriod];
    await this.press(
      'Enter',
      ...presses(across, 'ArrowLeft', 'ArrowRight'),
      ...presses(down, 'ArrowUp', 'ArrowDown'),
    );
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }
}
