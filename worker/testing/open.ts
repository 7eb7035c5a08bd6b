import { createApi } from '../api.ts';

/** A worker's API in this thread, with a way to give it text as the page would. */
export function openApi() {
  const api = createApi();
  const type = (content, { options = {}, output = { indent: 2 }, ...rest } = {}) =>
    api.analyse({
      generation: 1,
      preferRecovered: false,
      output: { exact: output, compat: output },
      input: { content, options },
      ...rest,
    });
  return { api, type };
}

export function opened(content, request) {
  const { api, type } = openApi();
  return { api, report: type(content, request) };
}
