<script setup lang="ts">
// biome-ignore-all lint/correctness/noUnusedImports: the template uses them, and Biome reads only the script.
// biome-ignore-all lint/correctness/noUnusedVariables: the same.
import { computed, onBeforeUnmount, onMounted, reactive, ref, shallowRef, useTemplateRef } from "vue";
import { createEditor, type Editor } from "./editor.js";
import { type Exercise, solutionOf, startOf } from "./exercise.js";
import { exercises } from "./exercises/index.js";
import Prose from "./Prose.vue";
import { draftOf, isSolved, markSolved, saveDraft } from "./progress.js";
import Report from "./Report.vue";
import { run } from "./run.js";
import type { Verdict } from "./verdict.js";

const linked = (): Exercise | undefined => exercises.find(({ id }) => location.hash === `#${id}`);

const solved = reactive(new Set(exercises.map(({ id }) => id).filter(isSolved)));
const exercise = shallowRef(linked() ?? exercises.find(({ id }) => !solved.has(id)) ?? exercises[0]);
const next = computed(() => exercises[exercises.indexOf(exercise.value) + 1]);
const running = ref(false);
const verdict = shallowRef<Verdict>();
const output = ref<string[]>([]);

const editorParent = useTemplateRef("editorParent");
let editor: Editor;
let abandonRun = (): void => {};

function clearRun(): void {
  abandonRun();
  running.value = false;
  verdict.value = undefined;
  output.value = [];
}

function runAnswer(): void {
  clearRun();
  running.value = true;
  abandonRun = run(exercise.value, editor.text(), {
    printed: (line) => output.value.push(line),
    finished: (result) => {
      running.value = false;
      verdict.value = result;
      if (result.kind !== "solved") return;
      solved.add(exercise.value.id);
      markSolved(exercise.value.id);
    },
  });
}

function replaceAnswer(text: string): void {
  clearRun();
  editor.replace(text);
}

function open(chosen: Exercise): void {
  clearRun();
  exercise.value = chosen;
  editor.open(draftOf(chosen.id) ?? startOf(chosen));
}

function choose(id: string): void {
  location.hash = id;
}

function followLink(): void {
  const chosen = linked();
  if (chosen) open(chosen);
}

onMounted(() => {
  editor = createEditor(editorParent.value as Element, {
    change: (text) => saveDraft(exercise.value.id, text === startOf(exercise.value) ? null : text),
    run: runAnswer,
  });
  open(exercise.value);
  // The back button can return to this exercise only if the address names it. A link to a heading is left alone.
  if (!linked() && !document.getElementById(location.hash.slice(1))) {
    history.replaceState(history.state, "", `#${exercise.value.id}`);
  }
  addEventListener("hashchange", followLink);
});

onBeforeUnmount(() => {
  removeEventListener("hashchange", followLink);
  abandonRun();
  editor.destroy();
});
</script>

<template>
  <section class="playground" aria-label="Playground">
    <div class="row">
      <select aria-label="Exercise" :value="exercise.id" @change="choose(($event.target as HTMLSelectElement).value)">
        <option v-for="({ id, title }, index) in exercises" :key="id" :value="id">
          {{ index + 1 }}. {{ title }}{{ solved.has(id) ? " ✓" : "" }}
        </option>
      </select>
      <span class="note">{{ solved.size }} of {{ exercises.length }} solved</span>
    </div>

    <Prose :text="exercise.task" />
    <div ref="editorParent" class="editor" />

    <div class="row">
      <button type="button" class="main" title="Ctrl+Enter, or ⌘+Enter" @click="runAnswer">Run</button>
      <button type="button" @click="replaceAnswer(startOf(exercise))">Start again</button>
      <button v-if="next" type="button" class="next" @click="choose(next.id)">Next</button>
    </div>

    <div role="status">
      <p v-if="running" class="note">Running…</p>
      <Report v-if="verdict" :verdict="verdict" />
    </div>
    <figure v-if="output.length > 0">
      <figcaption class="note">Output</figcaption>
      <pre class="output">{{ output.join("\n") }}</pre>
    </figure>

    <!-- The key closes these again for each exercise, so that no solution shows unasked. -->
    <div :key="exercise.id" class="help">
      <details>
        <summary>What is checked</summary>
        <pre v-for="[code, expected] in exercise.examples" :key="code">{{ `${code}\n// => ${expected}` }}</pre>
        <pre>{{ exercise.laws }}</pre>
      </details>
      <details>
        <summary>Hint</summary>
        <Prose :text="exercise.hint" />
      </details>
      <details>
        <summary>Solution</summary>
        <pre>{{ exercise.rightAnswer }}</pre>
        <button type="button" @click="replaceAnswer(solutionOf(exercise))">Put it in the editor</button>
      </details>
    </div>
  </section>
</template>

<style scoped>
.playground {
  margin-top: 24px;
}
.row {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px 12px;
}
.note {
  color: var(--vp-c-text-2);
  font-size: 14px;
}
select,
button {
  min-height: 40px;
  padding: 0 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
  font-size: 14px;
  font-weight: 600;
}
select {
  max-width: 100%;
  padding: 0 8px;
  appearance: auto;
  font-family: inherit;
  font-size: 16px;
}
select:hover,
button:hover,
.editor:focus-within {
  border-color: var(--vp-c-brand-1);
}
select:focus-visible,
button:focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: 2px;
}
.main {
  padding: 0 28px;
  border-color: transparent;
  background: var(--vp-button-brand-bg);
  color: var(--vp-button-brand-text);
}
.next {
  margin-left: auto;
}
.editor {
  margin-bottom: 12px;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
figure {
  margin: 16px 0 0;
}
pre {
  margin: 0 0 8px;
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--vp-code-block-bg);
  font-family: var(--vp-font-family-mono);
  font-size: 13px;
  line-height: 1.65;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.output {
  max-height: 20em;
  overflow-y: auto;
}
.help {
  margin-top: 20px;
}
details {
  border-top: 1px solid var(--vp-c-divider);
}
details[open] {
  padding-bottom: 12px;
}
.help summary {
  margin: 0;
  padding: 10px 0;
  font-weight: 500;
  cursor: pointer;
}
.help p {
  margin: 0;
}
</style>
