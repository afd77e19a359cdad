<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref } from "vue";
import CodeEditor from "./CodeEditor.vue";
import Outcome from "./Outcome.vue";
import { draftOf, saveDraft } from "./progress.js";
import { codeIn, hasCode, hashOf } from "./share.js";
import { useRun } from "./use-run.js";

const welcome = `import { Option, pipe } from "preface";

const shout = (name: string | undefined) =>
  pipe(
    Option.fromNullable(name),
    Option.map((text) => text.toUpperCase()),
    Option.getOrElse(() => "NOBODY"),
  );

shout("Ada"); // =>
shout(undefined); // =>
`;

const text = ref(welcome);
const origin = ref<"own" | "link" | "damaged link">("own");
const shared = ref<{ link: string; isCopied: boolean }>();
const { run, start, clear } = useRun();

const surroundings = () => ({ path: "scratchpad.ts", files: {}, before: "" });
const runText = () => start({ before: "", source: text.value });

function open(): void {
  const linked = hasCode(location.hash) ? codeIn(location.hash) : undefined;
  origin.value = linked !== undefined ? "link" : hasCode(location.hash) ? "damaged link" : "own";
  const next = linked ?? draftOf("scratchpad") ?? welcome;
  if (next === text.value) return;
  clear();
  shared.value = undefined;
  text.value = next;
}

/** Code from a link is kept in the address, so that it never takes the place of the reader's own. */
function keep(next: string): void {
  shared.value = undefined;
  if (origin.value === "link") history.replaceState(history.state, "", hashOf(next));
  else saveDraft("scratchpad", next);
}

async function share(): Promise<void> {
  const link = new URL(hashOf(text.value), location.href).href;
  shared.value = { link, isCopied: false };
  try {
    await navigator.clipboard.writeText(link);
    shared.value = { link, isCopied: true };
  } catch {
    // A page served over plain HTTP has no clipboard. The link is shown either way.
  }
}

onMounted(() => {
  open();
  addEventListener("hashchange", open);
});
onBeforeUnmount(() => removeEventListener("hashchange", open));
</script>

<template>
  <section aria-label="Scratchpad">
    <p v-if="origin === 'link'" class="note">
      This code came from a link, and runs only when you press Run. <a href="#scratchpad">Go back to your own</a>.
    </p>
    <p v-if="origin === 'damaged link'" class="note" role="alert">
      The link is damaged, so this is your own code.
    </p>
    <CodeEditor v-model="text" :surroundings @update:model-value="keep" @run="runText" />
    <div class="actions">
      <button type="button" class="main" title="Ctrl+Enter, or ⌘+Enter" @click="runText">Run</button>
      <button type="button" @click="share">Share</button>
    </div>
    <label v-if="shared" class="note">
      {{ shared.isCopied ? "This link is copied:" : "Copy this link:" }}
      <input readonly :value="shared.link" @focus="($event.target as HTMLInputElement).select()" />
    </label>
    <Outcome :run />
  </section>
</template>

<style scoped>
label,
input {
  display: block;
  width: 100%;
  margin-top: 8px;
}
input {
  padding: 6px 10px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
</style>
