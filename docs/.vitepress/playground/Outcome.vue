<script setup lang="ts">
import { useTemplateRef, watch } from "vue";
import Prose from "./Prose.vue";
import type { Run } from "./use-run.js";

/** `graded` is for an exercise, where a run with no findings is a success to be told. */
const { run } = defineProps<{ run: Run; graded?: boolean }>();

const status = useTemplateRef("status");

/** Under a tall editor, the outcome would come below the window. Only its start is shown, to keep the code in view. */
function reveal(): void {
  if (!status.value || !(run.isRunning || run.verdict)) return;
  const { top, height } = status.value.getBoundingClientRect();
  const hidden = top + Math.min(height + 16, innerHeight / 3) - innerHeight;
  if (hidden > 0) scrollBy(0, hidden);
}
watch(() => run.isRunning, reveal, { flush: "post" });
</script>

<template>
  <div ref="status" role="status">
    <pre v-if="!graded && run.lines.length > 0" class="plain-code output" tabindex="0">{{ run.lines.join("\n") }}</pre>
    <p v-if="run.isRunning" class="note">Running…</p>

    <div v-else-if="run.verdict?.findings.length" class="report">
      <template v-if="graded">
        <p class="title">Not yet</p>
        <Prose v-if="run.verdict.hint" class="hint" :text="run.verdict.hint" />
        <p v-if="run.verdict.summary" class="note">{{ run.verdict.summary }}</p>
      </template>
      <div v-for="({ title, rows }, index) in run.verdict.findings" :key="index" class="finding">
        <p class="name">{{ title }}</p>
        <dl>
          <template v-for="([label, text], row) in rows" :key="row">
            <dt v-if="label">{{ label }}</dt>
            <dd :class="{ alone: !label }">{{ text }}</dd>
          </template>
        </dl>
      </div>
    </div>

    <div v-else-if="run.verdict && graded" class="report solved">
      <p class="title">Solved</p>
      <p v-if="run.verdict.summary" class="note">{{ run.verdict.summary }}</p>
      <slot />
    </div>
    <p v-else-if="run.verdict && run.lines.length === 0" class="note">
      It ran, with nothing to show. To see a value, put <code>// =></code> after it.
    </p>
    <pre v-if="graded && run.lines.length > 0" class="plain-code output" tabindex="0">{{ run.lines.join("\n") }}</pre>
  </div>
</template>

<style scoped>
.output {
  max-height: 24em;
  margin-top: 8px;
  overflow-y: auto;
  border-left: 4px solid var(--vp-c-brand-1);
}
.report {
  --tone: var(--vp-c-danger-1);
  margin-top: 12px;
  padding: 12px 16px;
  border-left: 4px solid var(--tone);
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
}
.solved {
  --tone: var(--vp-c-success-1);
}
.report :deep(:is(p, dl, dd)) {
  margin: 0;
}
.title {
  color: var(--tone);
}
.title,
.name {
  font-weight: 600;
}
.finding:not(:first-child) {
  margin-top: 12px;
  padding-top: 12px;
  border-top: 1px solid var(--vp-c-divider);
}
dl {
  display: grid;
  grid-template-columns: 64px minmax(0, 1fr);
  align-items: baseline;
  gap: 2px 12px;
  font-size: 13px;
}
dt {
  color: var(--vp-c-text-2);
}
dd {
  max-height: 12em;
  overflow-y: auto;
  font-family: var(--vp-font-family-mono);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.alone {
  grid-column: 1 / -1;
}
@media (max-width: 480px) {
  dl {
    display: block;
    line-height: 1.5;
  }
  .report dd + dt {
    margin-top: 6px;
  }
}
</style>
