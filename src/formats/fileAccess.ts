export interface FileStatus {
  readonly bytes: number;
  /** Changes whenever the content does, unsaved edits included. */
  readonly version: string;
}

/**
 * The files a reader may see, by URI. The editor and the command line each supply one.
 * A method that cannot do its work rejects with a FileAccessError.
 */
export interface FileAccess {
  /** The URI that `path`, written in the file `from`, refers to. */
  resolve(from: string, path: string): Promise<string>;
  /** Rejects for anything but a regular file. */
  status(uri: string): Promise<FileStatus>;
  /** Text for a document with unsaved edits, bytes otherwise. */
  read(uri: string): Promise<Uint8Array | string>;
  /** URIs of the files in the folder that holds `uri`. */
  siblings(uri: string): Promise<string[]>;
}

export type FileAccessFailure = 'missing' | 'not-a-file' | 'untrusted' | 'unreadable';

export class FileAccessError extends Error {
  constructor(
    readonly failure: FileAccessFailure,
    message: string = failure,
  ) {
    super(message);
    this.name = 'FileAccessError';
  }
}
