import { create } from 'zustand';
import type { Contents, Outcome, SourceFile } from '../../worker/files';

export type OpenFile = SourceFile & Extract<Contents, { kind: 'problems' }>;

interface FileState {
  /** The file of problems that was opened last. Links and the history keep only the problem that is taken from it. */
  file?: OpenFile;
  /** Of its first entries, as far as they are decided. */
  outcomes: Outcome[];
  /** The entry that was put in the editor last. */
  chosen?: number;
  showsResults: boolean;
}

export const useFile = create<FileState>(() => ({ outcomes: [], showsResults: false }));

export const setFile = (file: OpenFile | undefined): void =>
  useFile.setState({ file, outcomes: [], chosen: undefined, showsResults: false });
