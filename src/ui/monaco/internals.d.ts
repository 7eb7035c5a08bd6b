declare module 'monaco-editor/editor/standalone/browser/standaloneServices' {
  import type { ServiceId } from 'monaco-editor/platform/configuration/common/configuration';

  export const StandaloneServices: { get<Service>(id: ServiceId<Service>): Service };
}

declare module 'monaco-editor/platform/configuration/common/configuration' {
  export interface ServiceId<Service> {
    type: Service;
  }

  export const IConfigurationService: ServiceId<{ updateValue(key: string, value: boolean): Promise<void> }>;
}
