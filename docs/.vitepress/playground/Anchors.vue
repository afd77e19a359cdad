<script setup lang="ts">
// biome-ignore lint/correctness/noUnusedImports: the template uses it, and Biome reads only the script.
import { exercises } from "./exercises/index.js";
</script>

<!-- A target for each `playground#id`. They are in the static page, so the build's link check sees them. -->
<template>
  <div v-for="{ id } in exercises" :id="id" :key="id" />
</template>

<style scoped>
div {
  scroll-margin-top: calc(var(--vp-nav-height) + 64px);
}
</style>
