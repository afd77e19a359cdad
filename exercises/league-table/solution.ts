import { List, Order } from "preface";

type Team = { name: string; points: number };

const byName = Order.contramap(Order.string, (t: Team) => t.name);
const byPoints = Order.contramap(Order.number, (t: Team) => -t.points);
const byRank = Order.Monoid<Team>().combine(byPoints, byName);

export const table = (teams: Team[]) =>
  List.sort(teams, byRank).map((team) => team.name);
