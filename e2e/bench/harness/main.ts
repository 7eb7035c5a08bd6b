import { createJSONEditor, Mode } from 'vanilla-jsoneditor';

const editor = createJSONEditor({
  target: document.querySelector('#peer')!,
  props: { mode: Mode.text, content: { text: '' } },
});

document.querySelector('input')!.addEventListener('change', async ({ target }) => {
  editor.set({ text: await (target as HTMLInputElement).files![0].text() });
});

Object.assign(window, {
  codecFigures: () =>
    new Promise((resolve, reject) => {
      const worker = new Worker(new URL('./codec.worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    }),
});
