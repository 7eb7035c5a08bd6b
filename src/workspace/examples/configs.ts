import { documentOf, type Example } from './example.ts';

export const CONFIGS: Example[] = [
  {
    id: 'yaml',
    title: 'YAML anchors, and the Norway problem',
    point:
      '`<<: *defaults` merges the anchored mapping into `web`, and the Tags tab shows what was overridden. YAML 1.2 reads `NO` and `22:22` as strings, where PyYAML gives `false` and `1342`, so each gets a warning. `1.10` keeps its digits.',
    topics: ['YAML', 'anchors'],
    document: documentOf(`defaults: &defaults
  replicas: 1
  version: 1.10

web:
  <<: *defaults
  replicas: 3 # at peak
  countries: [SE, NO]
  ports:
    - 22:22
  banner: |
    Welcome.
    Be kind: it is free.`),
  },
  {
    id: 'jsn-build',
    title: 'A multi-platform jsn build',
    point:
      '`release` inherits from `base`, which is imported from the second file tab. The compiler and the file name depend on the platform, so switch it and watch them change. The Tags tab traces each value to its source.',
    topics: ['jsn', 'imports', 'inheritance'],
    document: documentOf(
      `import common.jsn
{
  jsn_vars: { app: viewer }

  release(base): {
    optimise: true
    output<linux>: "bin/\${app}"
    output<mac>: "\${app}.app"
    output<windows>: "\${app}.exe"
  }
}`,
      {
        input: {
          files: [
            {
              name: 'common.jsn',
              text: `{
  base: {
    optimise: false
    flags: 1<<0 | 1<<3
    compiler<linux>: gcc
    compiler<mac>: clang
    compiler<windows>: msvc
  }
}
`,
            },
          ],
        },
      },
    ),
  },
  {
    id: 'srjson-prompts',
    title: 'srjson references and prompts',
    point:
      'A `<dotted.path>` in a string is replaced by the value that it names. `<#PROMPT>` and `<#PASSWORD>` become fields: fill them in, and `url` follows. The password is masked, and never enters a link or a draft.',
    topics: ['srjson', 'references'],
    document: documentOf(
      `{
  "db": {
    "host": "db.internal",
    "user": "<#PROMPT>",
    "pass": "<#PASSWORD>"
  },
  "url": "pg://<db.user>:<db.pass>@<db.host>"
}`,
      { input: { syntax: 'srjson' } },
    ),
  },
  {
    id: 'json5',
    title: 'JSON5, written by hand',
    point:
      'JSON5 allows comments, bare keys, single quotes, hexadecimal and trailing commas. The outputs are the strict JSON that it stands for, where `0xFF` is `255` and `.5` is `0.5`.',
    topics: ['JSON5'],
    document: documentOf(`{
  // Overlay settings
  label: 'Say "hello"',
  alpha: 0xFF,
  scale: .5,
  layers: ['grid', 'text',],
}`),
  },
  {
    id: 'rson',
    title: 'An RSON stylesheet',
    point:
      'In released RSON, indentation gives the structure and `a: b: c` is a path of keys. A repeated key merges, so `body` ends up with both its font and its size. After `=`, even `[1, 2]` is a string.',
    topics: ['RSON 0.9'],
    document: documentOf(
      `# Page styles
styles:
  body:
    font: Source Serif
  heading:
    bold: true

styles: body: size: 11
columns = [1, 2]`,
      { input: { syntax: 'rson' } },
    ),
  },
  {
    id: 'rson-early',
    title: 'RSON’s early, Python-like form',
    point:
      'The first RSON ignores indentation and lets a line break stand for a comma. The outer braces are optional. Here `= [1, 2]` is an array, where the released language reads a string.',
    topics: ['RSON (ejson)'],
    document: documentOf(
      `# No outer braces, and few commas
name = report
columns = [1, 2]
margins = {
  top = 20
  bottom = 25
}`,
      { input: { syntax: 'rson-ejson' } },
    ),
  },
  {
    id: 'rson-draft',
    title: 'RSON’s draft, with key paths',
    point:
      'In the draft, `a/b` is a path of keys, so the two `server/` lines fill one object. `[""]` turns each indented line below it into a string, with no quoting or escaping.',
    topics: ['RSON (draft)'],
    document: documentOf(
      String.raw`server/host = db.internal
server/port = 5432
folders = [""]
    C:\new\data
    D:\backup`,
      { input: { syntax: 'rson-draft' } },
    ),
  },
];
