import { mount } from 'svelte';
import App from './ui/App.svelte';
import './ui/theme.css';
import './ui/base.css';
import { startWorkspace } from './workspace/browser.ts';
import { connectToWorker } from './workspace/connection.ts';
import { Playground } from './workspace/playground.svelte.ts';

async function start(): Promise<void> {
  const playground = new Playground(connectToWorker);
  const workspace = await startWorkspace(playground);
  mount(App, { target: document.body, props: { playground, workspace } });
}

// Not a top-level await: the chunks that a link loads import this one, and would wait for it for ever.
if (!document.documentElement.hasAttribute('data-unsupported')) void start();
