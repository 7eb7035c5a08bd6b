interface Shortcut {
  action: string;
  keys: string[];
}

export function shortcutGroups(isMac: boolean): { heading: string; shortcuts: Shortcut[] }[] {
  const command = isMac ? '⌘' : 'Ctrl';
  return [
    {
      heading: 'Anywhere',
      shortcuts: [
        { action: 'Next control; leaves an editor too', keys: ['Tab'] },
        { action: 'Next pane', keys: ['F6'] },
        { action: 'Previous pane', keys: ['Shift', 'F6'] },
        { action: 'Open a file', keys: [command, 'O'] },
        { action: 'Show this list, outside an editor', keys: ['?'] },
      ],
    },
    {
      heading: 'In an editor',
      shortcuts: [
        { action: 'Find', keys: [command, 'F'] },
        { action: 'Next problem', keys: ['F8'] },
        { action: 'Quick fix', keys: [command, '.'] },
        { action: 'Undo an edit or a fix', keys: [command, 'Z'] },
        { action: 'Go to a reference’s definition', keys: ['F12'] },
        { action: 'Show the hover at the cursor', keys: [`${command} K`, `${command} I`] },
        { action: 'Indent', keys: [command, ']'] },
        { action: 'Outdent', keys: [command, '['] },
      ],
    },
  ];
}
