import { expose } from "comlink";
import { createCompiler } from "../grader/compiler.js";
import type { Files } from "../grader/exercise.js";
import { languageService } from "./language-service.js";

/** The bundler writes the declaration files in here. */
declare const DECLARATIONS: Files;

expose(languageService(createCompiler(DECLARATIONS)));
