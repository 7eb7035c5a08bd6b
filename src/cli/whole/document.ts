import { languageOf } from '../../codec/read/language.ts';
import type { ReadOptions } from '../../codec/read/options.ts';
import { readDocument, type Reading } from '../../codec/read/pipeline.ts';
import type { Span, Value } from '../../codec/value/model.ts';
import { isError, type Finding } from '../../codec/value/problems.ts';
import type { Language } from '../../codec/value/type-names.ts';
import { readOptionsFor } from '../arguments/reading.ts';
import { excerptOf, type Message } from '../report/message.ts';
import { adviceOn, isWorthTelling, remarkOnAssumption, remarkOnStep, REWORDED } from '../report/remarks.ts';
import { Imports } from './imports.ts';
import type { Job, Loaded, OnProgress } from './job.ts';

/** One input as it was read, with its imports, and the way from its findings to messages. */
export class Document {
  readonly name: string;
  readonly imports: Imports;
  readonly reading: Reading;
  readonly #call: Job['call'];

  constructor(input: Loaded, job: Job, onProgress: OnProgress) {
    const given = readOptionsFor(input, job.call);
    const label = `Reading ${input.name}`;
    const env = { ...(job.env as Record<string, string>), ...given.env };
    this.name = input.name;
    this.imports = new Imports(input, job);
    this.#call = job.call;
    do {
      const { files, scriptDirs } = this.imports.options;
      const options: ReadOptions = {
        ...given,
        env,
        files,
        scriptDirs: { ...scriptDirs, '': input.folder },
      };
      onProgress({ label, fraction: 0 });
      this.reading = readDocument(input.bytes, options, (done) => onProgress({ label, fraction: done / 2 }));
    } while (this.imports.fetchMissing(this.reading.findings));
  }

  get language(): Language {
    return languageOf(this.reading);
  }

  /** The value to work on: one read without error, or with `--repair` whatever was recovered. */
  get value(): Value | undefined {
    const { value, findings } = this.reading;
    return this.#call.own.repair || !findings.some(isError) ? value : undefined;
  }

  /** Its guesses, its assumptions and then its problems, in the order of the text. */
  messages(): Message[] {
    const { steps, assumptions, findings, value } = this.reading;
    const { name: command, reading: given } = this.#call;
    const isRepaired = this.value !== undefined;
    const hasCloseCall = findings.some(({ code }) => code === 'close-call');
    const ofSteps = steps
      .filter(({ stage }) => !(stage === 'syntax' && hasCloseCall))
      .flatMap((step) => remarkOnStep(step, this.name, given));
    const ofAssumptions = (isRepaired ? assumptions : []).flatMap((assumption): Message[] => {
      const remark = remarkOnAssumption(assumption);
      return remark ? [{ ...this.placeOf(assumption), severity: 'info', code: 'assumption', ...remark }] : [];
    });
    const ofFindings = findings
      .filter((finding) => isWorthTelling(finding, command))
      .sort((left, right) => left.start - right.start)
      .map((finding) => this.messageOf(this.imports.explain(finding)))
      .map((entry): Message =>
        isRepaired && entry.severity === 'error' ? { ...entry, severity: 'warning' } : entry,
      );
    const messages = [...ofSteps, ...ofAssumptions, ...ofFindings];
    if (value && !isRepaired && command !== 'check') {
      const message = 'The input has errors. --repair goes on with what can be recovered.';
      messages.push({ file: this.name, severity: 'info', code: 'repairable', message });
    }
    return messages;
  }

  placeOf({ start }: Span): Pick<Message, 'file' | 'line' | 'column'> {
    const { file, line, column } = this.reading.sources.position(Math.max(start, 0));
    return { file: file === undefined ? this.name : this.imports.shownName(file), line, column };
  }

  messageOf(finding: Finding): Message {
    const { severity, code, path } = finding;
    const { sources, inPlace, inputText } = this.reading;
    const start = Math.max(finding.start, 0);
    const { name, base, text: read } = sources.fileAt(start);
    // What was read has its wrappers blanked out, and the user knows the line with them.
    const text = name === undefined && inPlace ? inputText : read;
    const hasPlace = severity !== 'info' && text !== '' && (start > 0 || finding.end > 0);
    return {
      ...this.placeOf(finding),
      severity,
      code,
      message: REWORDED[code] ?? finding.message,
      path,
      advice: adviceOn(finding),
      excerpt: hasPlace ? excerptOf(text, start - base, Math.max(finding.end, start) - base) : undefined,
    };
  }
}
