<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from "vue";
import type { Surroundings } from "./assistance.js";
import type { Editor } from "./editor.js";

const { surroundings, autofocus } = defineProps<{ surroundings: () => Surroundings; autofocus?: boolean }>();
const emit = defineEmits<{ run: [] }>();
const text = defineModel<string>({ required: true });

const parent = useTemplateRef("parent");
const editor = shallowRef<Editor>();

onMounted(async () => {
  const { createEditor } = await import("./editor.js");
  if (!parent.value) return;
  editor.value = createEditor({
    parent: parent.value,
    text: text.value,
    surroundings,
    changed: (next) => {
      text.value = next;
    },
    run: () => emit("run"),
  });
  if (autofocus) editor.value.focus();
});
watch(text, (next) => editor.value?.replace(next));
onBeforeUnmount(() => editor.value?.destroy());
</script>

<template>
  <div class="code-editor">
    <pre v-if="!editor" class="plain-code">{{ text }}</pre>
    <div ref="parent" />
  </div>
</template>
