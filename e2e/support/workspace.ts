import { expect, type Locator, type Page } from '@playwright/test';
import { AppObject, pickFromMenu } from './app.ts';

export const linkField = (app: AppObject): Locator =>
  app.page.getByRole('textbox', { name: 'Link', exact: true });

export const notice = (app: AppObject, text: string | RegExp): Locator =>
  app.page.getByRole('status').filter({ hasText: text });

export const workspaceMenu = (app: AppObject, label: string): Promise<void> =>
  pickFromMenu(app.button('Workspace'), label);

export async function share(app: AppObject): Promise<string> {
  await app.button('Share').click();
  return linkField(app).inputValue();
}

export async function openDrafts(app: AppObject): Promise<Locator> {
  await workspaceMenu(app, 'Recent drafts');
  return app.page.getByRole('dialog', { name: 'Recent drafts' });
}

/** Another tab of the same browser. */
export async function newTab(app: AppObject, fragment = ''): Promise<AppObject> {
  const tab = new AppObject(await app.page.context().newPage());
  await tab.open(fragment);
  return tab;
}

/** Waits until the database holds a draft that starts with this text. */
export async function expectSaved(page: Page, start: string): Promise<void> {
  const previews = () =>
    page.evaluate(async () => {
      const result = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open('roundtrip-drafts'));
      const records = await result(database.transaction('drafts').objectStore('drafts').getAll());
      database.close();
      return records.map(({ preview }) => preview as string | undefined);
    });
  await expect.poll(async () => (await previews()).some((preview) => preview?.startsWith(start))).toBe(true);
}
