import { mount } from 'svelte';
import App from './ui/App.svelte';
import './ui/theme.css';
import './ui/base.css';
import { startWorkspace } from './workspace/browser.ts';
import { connectToWorker } from './workspace/connection.ts';
import { Playground } from './workspace/playground.svelte.ts';

const playground = new Playground(connectToWorker);

// Not a top-level await: the chunks that a link loads import this one, and would wait for it for ever.
void startWorkspace(playground).then((workspace) =>
  mount(App, { target: document.body, props: { playground, workspace } }),
);
