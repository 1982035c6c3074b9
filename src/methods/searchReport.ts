import type { Assignment } from '../model/schedule';

/** One moment of an exact search. SI values are in the user's unit of time. */
export interface SearchPoint {
  ms: number;
  /** What brought the change. */
  stage: string;
  assignment: Assignment | null;
  /** SI of the best feasible schedule so far. */
  si: number | null;
  /** No feasible schedule has a smaller SI. */
  bound: number;
}

export interface SearchReport {
  /** No feasible schedule has a smaller SI. */
  bound: number;
  /** A bounded record of the search; its last point is the solution's. */
  trail: SearchPoint[];
}
