const GRADES = [
  'certain, right',
  'certain, WRONG',
  'uncertain, right',
  'declined',
  'uncertain, wrong',
] as const;
export type Grade = (typeof GRADES)[number];

/** Plain data, which one process sends to another. */
export interface Counts {
  passed: number;
  failed: number;
  /** By subject. */
  grades: Record<string, Partial<Record<Grade, number>>>;
  /** By reason. */
  excuses: Record<string, number>;
}

export const SUBJECT_WIDTH = 42;
const COLUMN_WIDTH = 18;

/** What a run found, and what it let pass. */
export class Tally {
  readonly counts: Counts = { passed: 0, failed: 0, grades: {}, excuses: {} };

  record(hasPassed: boolean): void {
    this.counts[hasPassed ? 'passed' : 'failed']++;
  }

  excuse(reason: string, cases = 1): void {
    if (cases > 0) this.counts.excuses[reason] = (this.counts.excuses[reason] ?? 0) + cases;
  }

  grade(subject: string, grade: Grade, answers = 1): void {
    const row = (this.counts.grades[subject] ??= {});
    row[grade] = (row[grade] ?? 0) + answers;
  }

  add({ passed, failed, grades, excuses }: Counts): void {
    this.counts.passed += passed;
    this.counts.failed += failed;
    for (const [reason, cases] of Object.entries(excuses)) this.excuse(reason, cases);
    for (const [subject, row] of Object.entries(grades))
      for (const grade of GRADES) this.grade(subject, grade, row[grade] ?? 0);
  }

  describe(): string {
    const { passed, failed, grades, excuses } = this.counts;
    const line = (name: string, cells: readonly (string | number)[]): string =>
      name.padEnd(SUBJECT_WIDTH) + cells.map((cell) => String(cell).padStart(COLUMN_WIDTH)).join('');
    const answers = Object.keys(grades)
      .sort()
      .map((subject) =>
        line(
          subject,
          GRADES.map((grade) => grades[subject][grade] ?? 0),
        ),
      );
    const reasons = Object.keys(excuses)
      .sort()
      .map((reason) => `${String(excuses[reason]).padStart(7)}  ${reason}`);
    return [
      ...(answers.length > 0 ? ['', line('Answers', GRADES), ...answers] : []),
      ...(reasons.length > 0 ? ['', 'Patched, left out or excused', ...reasons] : []),
      '',
      `${passed} passed, ${failed} failed`,
    ].join('\n');
  }
}
