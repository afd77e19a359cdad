import type { Theme } from "vitepress";
// The system's own fonts keep a page light.
import DefaultTheme from "vitepress/theme-without-fonts";
import { h } from "vue";
import ExerciseList from "../playground/ExerciseList.vue";
import Sample from "../playground/Sample.vue";
import TypeHover from "./TypeHover.vue";
import "./page.css";
import "./code.css";
import "./diagram.css";
import "./picture.css";
import "./playground.css";

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { "layout-bottom": () => h(TypeHover) }),
  enhanceApp({ app }) {
    app.component("Sample", Sample).component("ExerciseList", ExerciseList);
  },
} satisfies Theme;
