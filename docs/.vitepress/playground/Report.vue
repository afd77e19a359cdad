<script setup lang="ts">
import type { Verdict } from "./verdict.js";

defineProps<{ verdict: Verdict }>();
</script>

<template>
  <div class="report" :class="verdict.kind">
    <template v-if="verdict.kind === 'halted'">
      <p class="title">{{ verdict.title }}</p>
      <pre>{{ verdict.detail }}</pre>
    </template>

    <template v-else>
      <p class="title">{{ verdict.kind === "solved" ? "Solved" : "Not yet" }}</p>
      <p>
        {{ verdict.examples.filter(({ mismatch }) => !mismatch).length }} of {{ verdict.examples.length }} examples pass.
        {{ verdict.brokenLaw ? "A law is broken." : `All ${verdict.lawCount} laws hold.` }}
      </p>

      <div v-if="verdict.brokenLaw" class="failure">
        <p class="name">{{ verdict.brokenLaw.name }}</p>
        <dl>
          <dt>law</dt>
          <dd>{{ verdict.brokenLaw.equation }}</dd>
          <template v-for="(value, name, index) in verdict.brokenLaw.counterexample?.inputs" :key="name">
            <dt>{{ index === 0 ? "with" : "and" }}</dt>
            <dd>{{ name }} = {{ value }}</dd>
          </template>
          <template v-for="part in ['left', 'right', 'error'] as const" :key="part">
            <template v-if="verdict.brokenLaw.counterexample?.[part]">
              <dt>{{ part }}</dt>
              <dd>{{ verdict.brokenLaw.counterexample[part] }}</dd>
            </template>
          </template>
        </dl>
      </div>

      <template v-for="{ code, mismatch } in verdict.examples" :key="code">
        <dl v-if="mismatch" class="failure">
          <dt>example</dt>
          <dd>{{ code }}</dd>
          <template v-for="(value, part) in mismatch" :key="part">
            <dt>{{ part }}</dt>
            <dd>{{ value }}</dd>
          </template>
        </dl>
      </template>
    </template>
  </div>
</template>

<style scoped>
.report {
  --tone: var(--vp-c-danger-1);
  margin-top: 16px;
  padding: 12px 16px;
  border-left: 4px solid var(--tone);
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
}
.solved {
  --tone: var(--vp-c-success-1);
}
.report p,
.report pre,
.report dl,
.report dd {
  margin: 0;
}
.title {
  color: var(--tone);
}
.title,
.name {
  font-weight: 600;
}
.report .failure {
  margin-top: 12px;
  padding-top: 12px;
  border-top: 1px solid var(--vp-c-divider);
}
dl {
  display: grid;
  grid-template-columns: 60px minmax(0, 1fr);
  align-items: baseline;
  gap: 2px 12px;
  font-size: 13px;
}
dt {
  color: var(--vp-c-text-2);
}
dd,
pre {
  max-height: 12em;
  overflow-y: auto;
  font-family: var(--vp-font-family-mono);
  font-size: 13px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
@media (max-width: 480px) {
  dl {
    display: block;
    line-height: 1.5;
  }
  dd + dt {
    margin-top: 6px;
  }
}
</style>
