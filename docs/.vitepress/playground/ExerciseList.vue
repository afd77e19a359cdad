<script setup lang="ts">
import { withBase } from "vitepress";
import { onMounted, ref } from "vue";
import { isSolved } from "./progress.js";

/** With `anchored`, a link to `#id` leads to the exercise's line. */
const { items } = defineProps<{ items: { id: string; title: string; kind: string }[]; anchored?: boolean }>();

const solved = ref<string[]>([]);
onMounted(() => {
  solved.value = items.map(({ id }) => id).filter(isSolved);
});
</script>

<template>
  <ol class="exercise-list">
    <li v-for="{ id, title, kind } in items" :id="anchored ? id : undefined" :key="id">
      <a :href="withBase(`/exercises/${id}.html`)">{{ title }}</a>
      <span class="note">{{ kind }}</span>
      <span v-if="solved.includes(id)" class="solved">✓ Solved</span>
    </li>
  </ol>
</template>

<style scoped>
li {
  scroll-margin-top: calc(var(--vp-nav-height) + 64px);
}
li:target {
  background: var(--vp-c-brand-soft);
}
span {
  margin-left: 10px;
  white-space: nowrap;
  display: inline-block;
}
.solved {
  color: var(--vp-c-success-1);
  font-size: 14px;
  font-weight: 600;
}
</style>
