<script setup lang="ts">
import { useData } from "vitepress";
import { onMounted, ref, watch } from "vue";
import { answerPath, type Exercise } from "../grader/exercise.js";
import CodeEditor from "./CodeEditor.vue";
import { ask } from "./language.js";
import Outcome from "./Outcome.vue";
import Prose from "./Prose.vue";
import { draftOf, markSolved, saveDraft } from "./progress.js";
import { useRun } from "./use-run.js";

const { exercise } = defineProps<{ exercise: Exercise }>();
const { id, files } = exercise;

const { frontmatter } = useData();
const text = ref(exercise.start);
const { run, start, clear } = useRun();

const surroundings = () => ({ path: answerPath(id), files, before: "" });

async function submit(): Promise<void> {
  const source = text.value;
  const checked = ask((service) => service.typeErrors(exercise, source));
  await start(checked.then((typeErrors) => ({ exercise, source, typeErrors })));
  if (run.verdict?.findings.length === 0) markSolved(id);
}

function replaceAnswer(next: string): void {
  clear();
  text.value = next;
}

onMounted(() => {
  text.value = draftOf(id) ?? exercise.start;
});
watch(text, (next) => saveDraft(id, next === exercise.start ? null : next));
</script>

<template>
  <section class="exercise" aria-label="Your answer">
    <CodeEditor v-model="text" :surroundings @run="submit" />
    <div class="actions">
      <button type="button" class="main" title="Ctrl+Enter, or ⌘+Enter" @click="submit">Run</button>
      <button type="button" @click="replaceAnswer(exercise.start)">Start again</button>
    </div>
    <Outcome :run graded>
      <Prose v-if="exercise.explanation" :text="exercise.explanation" />
      <p v-if="frontmatter.next">
        Next: <a :href="frontmatter.next.link">{{ frontmatter.next.text }}</a>
      </p>
    </Outcome>

    <div class="help">
      <details v-if="exercise.kind !== 'predict'">
        <summary>Examples that it must pass</summary>
        <pre v-for="{ code, expected } in exercise.examples" :key="code" class="plain-code">{{ `${code}\n// => ${expected}` }}</pre>
      </details>
      <details>
        <summary>Hint</summary>
        <Prose :text="exercise.hint" />
      </details>
      <details>
        <summary>Solution</summary>
        <slot name="solution" />
        <div class="actions">
          <button type="button" @click="replaceAnswer(exercise.solution)">Put it in the editor</button>
        </div>
      </details>
    </div>
  </section>
</template>

<style scoped>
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
.help p,
.help .plain-code {
  margin: 0 0 8px;
}
</style>
