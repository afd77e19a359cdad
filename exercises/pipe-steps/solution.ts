import { pipe } from "preface";

const words = (text: string) => text.split(" ");

export const atLeast = (size: number) => (items: string[]) =>
  items.filter((item) => item.length >= size);

export const longWords = (text: string) => pipe(text, words, atLeast(4));
