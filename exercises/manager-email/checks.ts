import { Option } from "preface";
import { checks, example } from "../checks.js";
import { managerEmail } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "`managerOf` and `emailOf` each give an Option of their own, so each needs an `Option.bind`.",
  examples: [
    example(() => managerEmail("bo"), Option.some("ada@example.com")),
    example(() => managerEmail("cy"), Option.none),
    example(() => managerEmail("ada"), Option.none),
    example(() => managerEmail("nobody"), Option.none),
  ],
  mistakes: [
    {
      replace: "Option.bind(emailOf)",
      with: "Option.map(emailOf)",
      hint: "That gives an Option inside an Option. When the function gives an Option, use `bind`.",
    },
    {
      replace: "Option.bind(managerOf),",
      with: "",
      hint: "That is the person's own email. Find the manager first.",
    },
    {
      replace: "Option.bind(managerOf)",
      with: "Option.map(managerOf)",
      hint: "`managerOf` gives an Option, so `map` leaves an Option inside an Option. Use `bind` for both steps.",
    },
    {
      replace: "Option.bind(managerOf), Option.bind(emailOf)",
      with: "Option.map(managerOf), Option.map(emailOf)",
      hint: "Each `map` adds one more Option round the value. When the function gives an Option, use `bind`.",
    },
  ],
});
