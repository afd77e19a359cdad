/**
 * # Sort a league
 *
 * Finish `byRank`. The team with the most points comes first. Teams with
 * equal points go by name, from A to Z.
 */
import { List, Order } from "preface";

type Team = { name: string; points: number };

const byName = Order.contramap(Order.string, (t: Team) => t.name);
const byRank = byName;

export const table = (teams: Team[]) =>
  List.sort(teams, byRank).map((team) => team.name);
