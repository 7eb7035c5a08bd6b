import { StandaloneServices } from 'monaco-editor/editor/standalone/browser/standaloneServices';
import { IConfigurationService } from 'monaco-editor/platform/configuration/common/configuration';

/** The menu's heading is invalid ARIA inside its list box. Monaco has a setting for it, but no editor option. */
export function hideQuickFixHeading(): void {
  void StandaloneServices.get(IConfigurationService).updateValue(
    'editor.codeActionWidget.showHeaders',
    false,
  );
}
