// A browser can refuse storage, or run out of it. Progress then lasts as long as the page.
const unsaved = new Map<string, string | null>();

function read(key: string): string | null {
  if (unsaved.has(key)) return unsaved.get(key) ?? null;
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key: string, text: string | null): void {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
}

// Each exercise has keys of its own, so that two tabs do not overwrite each other's work.
const draftKey = (id: string): string => `preface-playground:draft:${id}`;
const solvedKey = (id: string): string => `preface-playground:solved:${id}`;

export const draftOf = (id: string): string | null => read(draftKey(id));
export const saveDraft = (id: string, source: string | null): void => write(draftKey(id), source);
export const isSolved = (id: string): boolean => read(solvedKey(id)) !== null;
export const markSolved = (id: string): void => write(solvedKey(id), "yes");
