import { mount } from 'svelte';
import App from './ui/App.svelte';
import './ui/theme.css';
import './ui/base.css';
import { connectToWorker } from './workspace/connection.ts';
import { WELCOME_DOCUMENT } from './workspace/document.ts';
import { Playground } from './workspace/playground.svelte.ts';

const playground = new Playground(connectToWorker);
playground.open(WELCOME_DOCUMENT);

mount(App, { target: document.body, props: { playground } });
