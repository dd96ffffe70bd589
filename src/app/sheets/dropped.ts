export type Dropped = File | FileSystemDirectoryEntry;

export const isFolder = (entry: FileSystemEntry | null): entry is FileSystemDirectoryEntry =>
  entry?.isDirectory === true;
