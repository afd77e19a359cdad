import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { h } from "vue";
import TypeHover from "./TypeHover.vue";
import "./page.css";
import "./code.css";
import "./diagram.css";

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { "layout-bottom": () => h(TypeHover) }),
} satisfies Theme;
