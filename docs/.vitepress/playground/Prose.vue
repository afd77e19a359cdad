<script setup lang="ts">
defineProps<{ text: string }>();
</script>

<template>
  <p>
    <component :is="index % 2 ? 'code' : 'span'" v-for="(part, index) in text.split('`')" :key="index">{{ part }}</component>
  </p>
</template>
