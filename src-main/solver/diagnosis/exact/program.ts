import loadHighs, { type Highs } from 'highs';

/** A sum of columns. One that is listed twice counts twice. */
export type Columns = readonly number[];
export type Term = [factor: number, columns: Columns];

export type Answer = 'impossible' | 'possible' | 'unknown';

let loading: Promise<Highs> | undefined;

/** An integer program with no objective, whose columns all lie between 0 and 1. */
export class Program {
  private readonly isWhole: boolean[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private isContradictory = false;

  /** A column that is 0 or 1. */
  choice(): number {
    return this.isWhole.push(true) - 1;
  }

  /** A column that the choices determine, so that the solver need not branch on it. */
  share(): number {
    return this.isWhole.push(false) - 1;
  }

  atMost(most: number, ...terms: Term[]): void {
    this.between(-Infinity, most, ...terms);
  }

  atLeast(least: number, ...terms: Term[]): void {
    this.between(least, Infinity, ...terms);
  }

  between(least: number, most: number, ...terms: Term[]): void {
    const factors = new Map<number, number>();
    for (const [factor, columns] of terms)
      for (const column of columns) factors.set(column, (factors.get(column) ?? 0) + factor);
    let [lowest, highest] = [0, 0];
    for (const factor of factors.values()) {
      if (factor < 0) lowest += factor;
      else highest += factor;
    }
    if (lowest > most || highest < least || least > most) this.isContradictory = true;
    if (lowest >= least && highest <= most) return;
    for (const [column, factor] of factors) {
      if (factor === 0) continue;
      this.indices.push(column);
      this.values.push(factor);
    }
    this.starts.push(this.indices.length);
    this.lower.push(least);
    this.upper.push(most);
  }

  async solve(seconds: number, isStopped: () => boolean): Promise<Answer> {
    if (this.isContradictory) return 'impossible';
    if (this.lower.length === 0) return 'possible';
    const highs = await (loading ??= loadHighs());
    const { variableType, modelStatus, callbackType } = highs.constants;
    const { starts, indices, values, isWhole } = this;
    const size = { numCols: isWhole.length, numRows: this.lower.length };
    const model = highs.createModel({
      ...size,
      colCost: isWhole.map(() => 0),
      colLower: isWhole.map(() => 0),
      colUpper: isWhole.map(() => 1),
      rowLower: this.lower,
      rowUpper: this.upper,
      matrix: { format: 'csr', ...size, starts, indices, values },
      integrality: isWhole.map((whole) => (whole ? variableType.integer : variableType.continuous)),
    });
    try {
      model.options.set({ output_flag: false, time_limit: seconds });
      model.run({
        [callbackType.mipInterrupt](event) {
          if (isStopped()) event.interrupt();
        },
      });
      const status = model.getModelStatus();
      if (status === modelStatus.infeasible) return 'impossible';
      return status === modelStatus.optimal ? 'possible' : 'unknown';
    } finally {
      model.dispose();
    }
  }
}
