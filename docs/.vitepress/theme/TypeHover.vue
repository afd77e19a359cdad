<script setup lang="ts">
import { nextTick, onMounted, onUnmounted, ref, shallowRef } from "vue";

const margin = 8;
const popup = ref<HTMLElement>();
const shown = shallowRef<{ type: string; about: string[] }>();
const place = ref({ left: "0", top: "0" });

/** Below the name if there is room, else above it, and never past the side of the window. */
function placeBy(name: DOMRect, { offsetWidth: width, offsetHeight: height }: HTMLElement): void {
  const left = Math.min(name.left, document.documentElement.clientWidth - width - margin);
  const fitsBelow = name.bottom + height + margin <= innerHeight || name.top < height;
  place.value = {
    left: `${Math.max(left, margin)}px`,
    top: `${fitsBelow ? name.bottom : name.top - height}px`,
  };
}

async function follow({ type: event, target }: Event): Promise<void> {
  if (target instanceof Node && popup.value?.contains(target)) return;
  // Moving the focus may scroll the page, and the pop-up then stays with the name.
  const subject = event === "scroll" ? document.querySelector(":focus-visible") : target;
  const name = subject instanceof Element ? subject.closest<HTMLElement>(".vp-code [data-type]") : null;
  const { type, about = "" } = name?.dataset ?? {};
  // Every second piece stood between backticks.
  shown.value = type === undefined ? undefined : { type, about: about === "" ? [] : about.split("`") };
  // The pop-up is measured at the left edge, where nothing narrows it.
  place.value = { left: "0", top: "0" };
  await nextTick();
  if (name && popup.value) placeBy(name.getBoundingClientRect(), popup.value);
}

const steps: Readonly<Record<string, number>> = { ArrowRight: 1, ArrowLeft: -1 };

/** A sample is one stop of the Tab key. Within it, the arrow keys go from name to name. */
function answerKey({ key, target, altKey, metaKey, ctrlKey, shiftKey }: KeyboardEvent): void {
  if (key === "Escape") shown.value = undefined;
  if (!(key in steps && target instanceof HTMLElement) || altKey || metaKey || ctrlKey || shiftKey) return;
  const names = [...(target.closest(".vp-code")?.querySelectorAll<HTMLElement>("[data-type]") ?? [])];
  const from = names.includes(target) ? names.indexOf(target) : key === "ArrowRight" ? -1 : 0;
  const next = names.at((from + steps[key]) % names.length);
  next?.setAttribute("tabindex", "-1");
  next?.setAttribute("aria-describedby", "type-hover");
  next?.focus();
}

const listening = new AbortController();
onMounted(() => {
  const options = { capture: true, passive: true, signal: listening.signal };
  // A tap is followed by a mouseover too, so this also serves a touch screen.
  for (const event of ["mouseover", "click", "focusin", "scroll"])
    document.addEventListener(event, follow, options);
  document.addEventListener("keydown", answerKey, options);
});
onUnmounted(() => listening.abort());
</script>

<template>
  <div v-if="shown" id="type-hover" ref="popup" class="type-card" role="tooltip" :style="place">
    <pre>{{ shown.type }}</pre>
    <p v-if="shown.about.length > 0">
      <component :is="i % 2 ? 'code' : 'span'" v-for="(piece, i) in shown.about" :key="i">{{ piece }}</component>
    </p>
  </div>
</template>

<style scoped>
.type-card {
  position: fixed;
  z-index: 100;
  max-width: min(620px, calc(100vw - 16px));
  border: 1px solid var(--vp-c-border);
  border-radius: 8px;
  background: var(--vp-c-bg-elv);
  box-shadow: var(--vp-shadow-3);
}
</style>
