/**
 * # Make a step for pipe
 *
 * `words` is a step for `pipe`. Finish `atLeast`, so that `atLeast(4)` is
 * one too: it keeps the words of four letters or more.
 */
import { pipe } from "preface";

const words = (text: string) => text.split(" ");

export const atLeast = (size: number) => (items: string[]) => items;

export const longWords = (text: string) => pipe(text, words, atLeast(4));
