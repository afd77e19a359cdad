export { type Module, over, type State, type StateF } from "./state.js";
