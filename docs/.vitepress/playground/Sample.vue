<script lang="ts">
/** The present text of each sample on the page, by its number there. */
const texts = new Map<number, () => string>();
</script>

<script setup lang="ts">
import { withBase } from "vitepress";
import { onMounted, ref, useTemplateRef } from "vue";
import CodeEditor from "./CodeEditor.vue";
import Outcome from "./Outcome.vue";
import { hashOf } from "./share.js";
import { useRun } from "./use-run.js";

/** It continues the samples from number `first` on. One that stands alone is its own first. */
const { number, first } = defineProps<{ number: number; first: number }>();

const shown = useTemplateRef("shown");
const edited = ref<string>();
const { run, start, clear } = useRun();

// The code is read from the page, which then need not carry it twice.
const source = (): string => edited.value ?? shown.value?.querySelector("pre")?.textContent ?? "";
const before = (): string =>
  Array.from({ length: number - first }, (_, index) => `${texts.get(first + index)?.()}\n\n`).join("");
onMounted(() => texts.set(number, source));

const surroundings = () => ({ path: "sample.ts", files: {}, before: before() });
const runSample = () => start({ before: before(), source: source() });
const inScratchpad = () => withBase(`/scratchpad.html${hashOf(before() + source())}`);

function toggleEditor(): void {
  clear();
  edited.value = edited.value === undefined ? source() : undefined;
}
</script>

<template>
  <div class="sample">
    <div v-show="edited === undefined" ref="shown"><slot /></div>
    <CodeEditor v-if="edited !== undefined" v-model="edited" :surroundings autofocus @run="runSample" />
    <div class="actions small">
      <button type="button" @click="runSample">Run</button>
      <button type="button" @click="toggleEditor">{{ edited === undefined ? "Edit" : "Reset" }}</button>
      <a v-if="edited !== undefined" :href="inScratchpad()">Open in the scratchpad</a>
      <span v-else-if="first < number" class="note">Continues the code above</span>
    </div>
    <Outcome :run />
  </div>
</template>

<style scoped>
.sample {
  margin: 16px 0;
}
.sample :deep(div[class*="language-"]) {
  margin-bottom: 0;
}
</style>
