export interface Outlet {
  write(data: Uint8Array | string, done?: (error?: Error | null) => void): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** All that the command takes from its process, so that a test can run it with streams and a folder of its own. */
export interface Host {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin: AsyncIterable<Uint8Array> & { isTTY?: boolean };
  readonly stdout: Outlet;
  readonly stderr: Outlet;
  /** The package's own folder, which holds the built page. */
  readonly home: string;
  /** What Node is given to start `whole/child.ts`. */
  readonly childArguments: readonly string[];
}
