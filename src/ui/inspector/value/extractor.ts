import type { Extract } from '../../../../worker/inspector/protocol.ts';
import { EMPTY_INPUT } from '../../../workspace/document.ts';
import type { Playground } from '../../../workspace/playground.svelte.ts';
import { copyText } from '../../controls/clipboard.ts';
import { saveFile } from '../../controls/save-file.ts';
import { toast } from '../../controls/toast.svelte.ts';
import { offerUndo } from '../../input/offer-undo.ts';
import { replaceInput } from '../../input/open-files.ts';
import type { Ask } from '../../live-query.svelte.ts';
import { slowWork } from '../../slow-work.svelte.ts';
import { basisLabel } from '../tabs.ts';

type Question<Text = string> = Ask<Extract<Text> | undefined>;

/** The ways to take a part of the value away. Each says what the text lacks, or why there is none. */
export class Extractor {
  readonly #playground: Playground;

  constructor(playground: Playground) {
    this.#playground = playground;
  }

  /** `what` ends the sentence "Copied …". Call it straight from the click. */
  copy(ask: Question, what: string): void {
    void copyText(this.#take(ask), `Copied ${what}.`, { explainsAbsence: false });
  }

  async download(ask: Question<Blob>, name: string, type?: string): Promise<void> {
    const text = await this.#take(ask);
    if (text !== undefined) saveFile(name, text, type);
  }

  async open(ask: Question, path: string): Promise<void> {
    const playground = this.#playground;
    const before = playground.document;
    const content = await this.#take(ask);
    if (content === undefined || playground.document !== before) return;
    replaceInput(playground, 'input', { ...EMPTY_INPUT, content });
    offerUndo(playground, `Opened ${path} as the document.`, () => playground.open(before));
  }

  async #take<Text>(ask: Question<Text>): Promise<Text | undefined> {
    const playground = this.#playground;
    const { answer, cancelled } = await slowWork.run('Writing', () => playground.queryCurrent(ask));
    if (cancelled) return undefined;
    if (answer?.text === undefined) {
      toast(answer?.fault ?? 'The value changed meanwhile. Try again.', { tone: 'danger' });
      return undefined;
    }
    const masks = Object.keys(playground.secrets).length > 0 ? 'Passwords stay masked.' : undefined;
    const caveats = [basisLabel('Value', playground.report), answer.caveat, masks].filter(Boolean);
    if (caveats.length > 0) toast(caveats.join(' '), { tone: 'warning' });
    return answer.text;
  }
}

/** Such as `rows-3.json` for `$.rows[3]`. */
export function fileNameFor(path: string, extension: string): string {
  const words = path.match(/[\p{L}\p{N}_]+/gu) ?? ['value'];
  return `${words.join('-').slice(-80)}.${extension}`;
}
